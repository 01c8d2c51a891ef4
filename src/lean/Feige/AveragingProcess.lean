import Feige.Proposition9
import Feige.MonotoneGraph
/-! # The averaging process

On an ordered graph, a round earns the height at which the water would stand if each round's were
spread evenly over the tanks that remain. -/
namespace Feige
open List
variable {n i : Nat} {G : Graph}

/-- That height, after i rounds. -/
def levelled (n : Nat) (G : Graph) : Nat → Rat
  | 0 => 0
  | i + 1 => levelled n G i + (volume n G (i + 1) - volume n G i) / (n - i)

/-- What the round after the first i receives of their slackness. -/
def carried (n : Nat) (G : Graph) (i : Nat) : Rat := sumFromTo 1 i fun l => slackness n G l / (n - l)

/-- The recurrence of the levelled height, without its denominator. -/
theorem levelled_succ (G) (h : i < n) :
    (n - i) * levelled n G (i + 1) = (n - i) * levelled n G i + (volume n G (i + 1) - volume n G i) := by
  have := remaining_pos h; rw [levelled]; algebra

/-- The levelled height never falls. -/
theorem levelled_mono {k} (len : G.length = n) (h : i ≤ k) (hk : k ≤ n) : levelled n G i ≤ levelled n G k := by
  induction h with
  | refl => exact Rat.le_refl
  | @step k _ ih =>
    have more : volume n G k ≤ volume n G (k + 1) := total_le fun _ => load_mono (by omega) (by omega)
    have := add_le_add (ih (by omega)) (div_nonneg (sub_nonneg more) (remaining_pos hk))
    rwa [Rat.add_zero] at this

/-- The ledger: the tanks that have dropped out and the levelled ones hold what has been poured. -/
theorem ledger (G) (hi : i ≤ n) : sumFromTo 1 i (levelled n G) + (n - i) * levelled n G i = volume n G i := by
  induction i with
  | zero => simp [sumFromTo_empty, levelled, volume, Rat.add_zero]
  | succ i ih => have := ih (by omega); have := levelled_succ G hi; rw [sumFromTo_succ, cast_succ]; algebra

/-- `max` is the least upper bound, as core Lean's lemmas about the maximum of a list require. -/
instance : Std.LawfulOrderMax Rat := .of_max_le_iff (by grind) (by grind)

/-- In an ordered graph the largest of the remaining loads is that of the round's own partner. -/
theorem IsOrdered.slackness_eq (h : IsOrdered n G) (hi : i ∈ fromTo 1 n) :
    slackness n G i = load n G i i - averageLoad n G i := by
  have : ((fromTo i n).map (load n G i)).max? = some (load n G i i) :=
    max?_eq_some_iff.2 ⟨mem_map_of_mem (by grind), forall_mem_map.2 fun j hj => (h.2 i hi j (by grind)).2⟩
  rw [slackness, this, Option.getD_some]

/-- Slackness is never negative, so neither is what is carried. -/
theorem IsOrdered.carried_nonneg (h : IsOrdered n G) (hi : i < n) : 0 ≤ carried n G i := by
  refine total_nonneg fun l hl => div_nonneg ?_ (remaining_pos (by grind))
  have mem : l ∈ fromTo 1 n := by grind
  rw [h.slackness_eq mem, ← Rat.le_iff_sub_nonneg,
    ← mean_const (l := fromTo l n) (c := load n G l l) (ne_nil_of_mem (a := l) (by grind)) fun _ _ => rfl]
  exact mean_le fun j hj => (h.2 l mem j (by grind)).2

/-- The water after a round is in the tanks that have dropped out and in those that remain. -/
theorem IsOrdered.volume_eq (h : IsOrdered n G) (hi : i < n) :
    volume n G (i + 1) = sumFromTo 1 i (fun l => load n G l l) + (n - i) * averageLoad n G (i + 1) := by
  rw [volume, ← sumFromTo, sumFromTo_split _ (Nat.le_of_lt hi), averageLoad, mean, length_fromTo,
    Nat.add_sub_add_right, cast_sub (Nat.le_of_lt hi), Rat.mul_comm,
    Rat.div_mul_cancel (Rat.ne_of_gt (remaining_pos hi))]
  congr 1
  exact total_congr fun l hl => h.1.load_final (by grind) (by grind) hi

/-- On an ordered graph, each round earns the levelled height. -/
theorem IsOrdered.earnings_eq (h : IsOrdered n G) (hi : i < n) :
    averageLoad n G (i + 1) + carried n G i = levelled n G (i + 1) := by
  have cancel {i} (hi : i < n)
      (_ : sumFromTo 1 i (fun l => load n G l l) + (n - i) * (levelled n G i - carried n G i) = volume n G i) :
      averageLoad n G (i + 1) + carried n G i = levelled n G (i + 1) := by
    have := h.volume_eq hi; have := levelled_succ G hi; have pos := remaining_pos hi
    exact Rat.le_antisymm (Rat.le_of_mul_le_mul_left (by algebra) pos) (Rat.le_of_mul_le_mul_left (by algebra) pos)
  refine cancel hi ?_
  induction i with
  | zero => simp [sumFromTo_empty, levelled, volume, carried, Rat.sub_self, Rat.add_zero]
  | succ i ih =>
    have round : i < n := by omega
    have := Rat.ne_of_gt (remaining_pos hi)
    rw [← cancel round (ih round), h.volume_eq round, sumFromTo_succ, carried.eq_1 n G (i + 1), sumFromTo_succ,
      ← carried, h.slackness_eq (by simp; omega)]
    simp only [cast_succ] at this ⊢; algebra

/-- So each round is credited with the levelled height, cut off at 1. -/
theorem IsOrdered.credit_eq (h : IsOrdered n G) (hi : i ∈ fromTo 1 n) : credit n G i = min 1 (levelled n G i) := by
  have earns : ∀ l ∈ fromTo 1 n, earnings n G l = levelled n G l
    | 0, hl => by simp at hl
    | l + 1, hl => h.earnings_eq (mem_fromTo.1 hl).2
  have ⟨i1, iLe⟩ := mem_fromTo.1 hi
  rw [credit, earns i hi, Rat.min_def]
  refine ite_congr (propext ⟨fun ⟨l, hl, full⟩ => ?_, fun full => ⟨i, by simpa, earns i hi ▸ full⟩⟩) (fun _ => rfl) fun _ => rfl
  have := mem_fromTo.1 hl
  exact Rat.le_trans (earns l (by simp; omega) ▸ full) (levelled_mono h.1.1.1.1 this.2 iLe)

/-- If each round either leaves its partner short of full or leaves all remaining tanks full, then
the credits do not depend on the graph. -/
theorem IsOrdered.averagingOn_eq (h : IsOrdered n G)
    (together : ∀ i ∈ fromTo 1 n, load n G i i < 1 ∨ ∀ j ∈ fromTo i n, load n G i j = 1) :
    averagingOn n G = sumFromTo 1 n (commonLevel n) := by
  suffices ∀ i ≤ n, min 1 (levelled n G i) = commonLevel n i from
    total_congr fun i hi => by rw [h.credit_eq hi, this i (mem_fromTo.1 hi).2]
  intro i hi
  induction i with
  | zero => rw [commonLevel_zero, levelled]; decide
  | succ i ih =>
    have round : i < G.length := h.1.1.1.1 ▸ hi
    have mem : i + 1 ∈ fromTo 1 n := by simpa using hi
    have share := one_div_nonneg (remaining_pos hi)
    have step : levelled n G (i + 1) ≤ levelled n G i + 1 / (n - i) :=
      Rat.add_le_add_left.2 (div_le_div (by have := volume_succ_le (n := n) round; algebra) (remaining_pos hi))
    have either : levelled n G (i + 1) = levelled n G i + 1 / (n - i) ∨ 1 ≤ levelled n G (i + 1) := by
      refine (together _ mem).imp (fun short => ?_) fun full => ?_
      · have low := Std.lt_of_le_of_lt (nextLevel_le round mem (h.1.1.2 _ mem)) short
        rw [levelled, volume_succ_eq round low, Rat.add_comm _ 1, Rat.add_sub_cancel]
      · have := h.carried_nonneg hi
        rw [← h.earnings_eq hi, averageLoad, mean_const (ne_nil_of_mem (a := i + 1) (by simpa using hi)) full]
        algebra
    rw [commonLevel_succ hi, ← ih (by omega)]
    generalize 1 / (n - i : Rat) = x at share step either
    clear ih together; grind only [= Rat.min_def]

end Feige
