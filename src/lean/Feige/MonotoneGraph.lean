import Feige.Balance
import Feige.Harmonic
/-! # Balance on the monotone graph: the active tanks share one level -/
namespace Feige
open List
variable {n i j : Nat}

/-- The height of the active tanks after i rounds. -/
def commonLevel (n i : Nat) : Rat := min 1 (harmonic n - harmonic (n - i))

/-- That height never falls. -/
theorem commonLevel_mono (h : i ≤ j) : commonLevel n i ≤ commonLevel n j := by
  have := harmonic_mono (Nat.sub_le_sub_left h n)
  grind only [commonLevel, = Rat.min_def]

/-- Each round raises it by an equal share of one unit, until it reaches 1. -/
theorem commonLevel_succ (h : i < n) : commonLevel n (i + 1) = min 1 (commonLevel n i + 1 / (n - i)) := by
  have := one_div_nonneg (remaining_pos h)
  rw [commonLevel, commonLevel, harmonic_sub h]
  generalize 1 / (n - i : Rat) = share at *; grind only [= Rat.min_def]

/-- It starts at 0. -/
theorem commonLevel_zero : commonLevel n 0 = 0 := by rw [commonLevel, Nat.sub_zero, Rat.sub_self]; decide

/-- Tanks of equal loads share a unit equally. -/
theorem level_of_equal {x : Nat → Rat} {u c} (ne : u ≠ []) (h : ∀ v ∈ u, x v = c) :
    level x u = min 1 (c + 1 / u.length) := by
  have pos := Rat.natCast_pos.2 (length_pos_iff.2 ne)
  rw [level, map_congr_left (g := fun _ => c + 1 / u.length) fun w hw => by
    rw [filter_eq_self.2 (by simp +contextual [h, hw])]; simp only [total_congr h, total_const]; algebra]
  have ⟨mem, low⟩ := foldr_min (u.map fun _ => c + 1 / u.length)
  obtain ⟨w, hw⟩ := exists_mem_of_ne_nil u ne
  have := low _ (mem_cons_of_mem _ (mem_map_of_mem hw))
  have := low 1 mem_cons_self
  generalize c + 1 / u.length = height at *; grind

/-- MonotoneG is triangular. -/
theorem monotone_triangular (n) : IsTriangular n (monotoneG n) := by
  refine ⟨⟨⟨by simp [monotoneG], forall_mem_map.2 fun i hi => ?_⟩, fun i hi => ?_⟩, fun i hi => ?_⟩
  · rw [show fromTo i n = (fromTo 1 n).drop (i - 1) by simp [fromTo, drop_range']; grind]
    exact drop_sublist ..
  all_goals rw [monotoneG, nth_map _ hi]; grind

/-- Every load in the run of Balance on MonotoneG. -/
theorem load_monotone (hi : i ≤ n) (hj : j ∈ fromTo 1 n) :
    load n (monotoneG n) i j = commonLevel n (min i j) := by
  induction i generalizing j with
  | zero => simp [commonLevel_zero]
  | succ i ih =>
    have ih := @fun j => @ih j (by omega)
    have row : nth (monotoneG n) (i + 1) = fromTo (i + 1) n := nth_map _ (by simpa using hi)
    have active : neighbours n (monotoneG n) i ~ fromTo (i + 1) n :=
      (perm_ext_iff_of_nodup (nodup_fromTo.filter _) nodup_fromTo).2 fun v => by simp [row]; omega
    have next : nextLevel n (monotoneG n) i = commonLevel n (i + 1) := by
      rw [nextLevel, level_of_equal (c := commonLevel n i) (ne_nil_of_length_pos (by simp [active.length_eq]; omega)),
        active.length_eq, length_fromTo, Nat.add_sub_add_right, cast_sub (by omega), commonLevel_succ hi]
      intro v hv
      have := mem_fromTo.1 (active.subset hv)
      rw [ih v (mem_filter.1 hv).1, Nat.min_eq_left (by omega)]
    have := commonLevel_mono (n := n) (Nat.le_add_right i 1)
    rw [load_succ (by simp [monotoneG]; omega) hj, row, next, ih j hj]
    simp only [mem_fromTo] at hj ⊢
    split
    · rw [Nat.min_eq_left (by omega), Nat.min_eq_left (by omega), Rat.max_def, if_pos this]
    · congr 1; omega

/-- Balance's size on MonotoneG. -/
theorem balanceOn_monotone (n) : balanceOn n (monotoneG n) = sumFromTo 1 n (commonLevel n) :=
  total_congr fun j hj => by rw [load_monotone (Nat.le_refl n) hj, Nat.min_eq_right (mem_fromTo.1 hj).2]

/-- MonotoneG is ordered. -/
theorem monotone_ordered (n) : IsOrdered n (monotoneG n) := by
  refine ⟨monotone_triangular n, fun i hi j hj => ?_⟩
  have iLe := (mem_fromTo.1 hi).2
  rw [load_monotone iLe hi, load_monotone iLe hj, load_monotone (mem_fromTo.1 hj).2 hj]
  exact ⟨fun _ => commonLevel_mono (by omega), commonLevel_mono (by omega)⟩

end Feige
