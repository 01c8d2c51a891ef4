import Feige.Statements
import Feige.Balance
/-! # Proposition 9: removing the backward edges -/
namespace Feige
open List
variable {n i j : Nat} {G : Graph}

/-- Fuller tanks, and fewer of them, raise the level of a round and take no more water. -/
theorem fuller_tanks {x x' : Nat → Rat} (u : List Nat) (keep : Nat → Bool) (h : ∀ v ∈ u, keep v → x v ≤ x' v) :
    level x u ≤ level x' (u.filter keep) ∧
    needed x' (u.filter keep) (level x' (u.filter keep)) ≤ needed x u (level x u) := by
  have less (t) : needed x' (u.filter keep) t ≤ needed x u t := by
    rw [needed, total_filter]; exact total_le (by grind)
  have ⟨top, enough, _⟩ := level_spec x u
  have ⟨top', enough', _⟩ := level_spec x' (u.filter keep)
  have higher := (level_isGreatest x' (u.filter keep)).2 _ ⟨top, Rat.le_trans (less _) enough⟩
  refine ⟨higher, ?_⟩
  by_cases low : level x u < 1
  · rwa [needed_level low]
  · rw [Rat.le_antisymm (Rat.le_trans top' (Rat.not_lt.1 low)) higher]; exact less _

/-- No arrival after β has a backward edge. -/
theorem le_lastBackward (hi : i ∈ fromTo 1 n) (edge : j ∈ nth G i) (back : j < i) : i ≤ lastBackward n G :=
  le_max?_getD_of_mem (mem_filter.2 ⟨hi, decide_eq_true ⟨j, edge, back⟩⟩)

/-- From round β on, G′ has just the edges of G to the vertices from β on. -/
theorem mem_pruned (hi : i ∈ fromTo 1 n) :
    j ∈ nth (pruned n G) i ↔ j ∈ nth G i ∧ (i < lastBackward n G ∨ lastBackward n G ≤ j) := by
  have := @le_lastBackward n i j G hi
  rw [pruned, nth_map _ hi]; grind

/-- The two runs compared after each round: the tanks that still matter are at least as full in G′,
and G′ has poured no more. -/
theorem pruned_run (len : G.length = n) (hi : i ≤ n) :
    (∀ j ∈ fromTo 1 n, i < lastBackward n G ∨ lastBackward n G ≤ j → load n G i j ≤ load n (pruned n G) i j) ∧
    volume n (pruned n G) i ≤ volume n G i := by
  induction i with
  | zero => simp [volume]
  | succ i ih =>
    have ⟨fuller, less⟩ := ih (by omega)
    have round : i < G.length := by omega
    have round' : i < (pruned n G).length := by simp [pruned]; omega
    have edges := fun j => mem_pruned (n := n) (G := G) (i := i + 1) (j := j) (by simpa using hi)
    have fewer : neighbours n (pruned n G) i =
        (neighbours n G i).filter fun j => i + 1 < lastBackward n G ∨ lastBackward n G ≤ j := by
      simp [neighbours, edges, Bool.and_comm]
    have ⟨higher, pours⟩ := fuller_tanks (x := load n G i) (x' := load n (pruned n G) i) (neighbours n G i)
      (fun j => i + 1 < lastBackward n G ∨ lastBackward n G ≤ j)
      fun j m keep => fuller j (mem_filter.1 m).1 (by simp at keep; omega)
    rw [← fewer, ← nextLevel, ← nextLevel] at higher pours
    refine ⟨fun j hj keep => ?_, by rw [volume_succ round, volume_succ round']; exact add_le_add less pours⟩
    have := fuller j hj (by omega)
    simp only [load_succ round hj, load_succ round' hj, edges, keep, and_true]
    clear ih fuller edges fewer; grind only [= Rat.max_def]

/-- In a triangular graph, vⱼ keeps the load that it has after round j. -/
theorem IsTriangular.load_final (h : IsTriangular n G) (hj : j ∈ fromTo 1 n) (le : j ≤ i) (hi : i ≤ n) :
    load n G i j = load n G j j := by
  induction le with
  | refl => rfl
  | @step i le ih =>
    rw [load_succ (h.1.1.1 ▸ hi) hj, ih (by omega), if_neg fun edge => ?_]
    exact absurd (h.2 (i + 1) (by simpa using hi) j edge) (Nat.not_le.2 (Nat.lt_succ_of_le le))

/-- Proposition 9, the inequality. -/
theorem backward_edges_help : Statement.backward_edges_help :=
  fun n _ _ h _ => (pruned_run h.1.1 (Nat.le_refl n)).2

/-- Proposition 9, on triangular graphs. -/
theorem load_is_final : Statement.load_is_final :=
  fun _ _ _ h _ j1 jn _ lt hi => h.load_final (mem_fromTo.2 ⟨j1, jn⟩) (Nat.le_of_lt lt) hi

end Feige
