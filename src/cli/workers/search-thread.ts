import { planSearch } from '../../analysis/worst-case/ranking/plan.ts';
import { SearchTree } from '../../analysis/worst-case/ranking/tree.ts';
import { placeOfTask, type SearchRecord } from '../search/job.ts';
import { serveTasks } from './pool.ts';

await serveTasks(({ n, margin, shard, done }: SearchRecord) => {
  const { ceiling, tasks } = planSearch(n, margin);
  const tree = new SearchTree(n, ceiling);
  return (task) => tree.explore(tasks[placeOfTask(shard, done + task)]);
});
