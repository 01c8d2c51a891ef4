import Feige.Sums
/-! # The number e, without real numbers

Everything is said of the partial sums of the exponential series. Two inequalities, one from each
side, say how such a sum grows over a short step, and they do the work of the logarithm. -/
namespace Feige
open List

/-- The term tᵏ/k! of the exponential series. -/
def expTerm (t : Rat) : Nat → Rat
  | 0 => 1
  | k + 1 => expTerm t k * t / (k + 1)

/-- The exponential series at t, up to the term of degree m. -/
def expSum (t : Rat) : Nat → Rat
  | 0 => 1
  | m + 1 => expSum t m + expTerm t (m + 1)

/-- The recurrence of the terms, without its denominator. -/
theorem expTerm_succ (t) (k : Nat) : (k + 1 : Rat) * expTerm t (k + 1) = t * expTerm t k := by
  have := succ_pos k; rw [expTerm]; algebra

/-- The terms of the series for e. -/
theorem expTerm_one (k) : expTerm 1 k = 1 / factorial k := by
  induction k with
  | zero => decide +kernel
  | succ k ih => rw [expTerm, ih, factorial_succ]; simp [Rat.div_def, Rat.inv_mul_rev]

/-- The terms are not negative, and grow with t. -/
theorem expTerm_mono {a b : Rat} (ha : 0 ≤ a) (h : a ≤ b) (k) :
    0 ≤ expTerm a k ∧ expTerm a k ≤ expTerm b k := by
  induction k with
  | zero => exact ⟨by simp [expTerm]; decide, Rat.le_refl⟩
  | succ k ih =>
    refine ⟨div_nonneg (Rat.mul_nonneg ih.1 ha) (succ_pos k), div_le_div ?_ (succ_pos k)⟩
    exact Rat.le_trans (scale_le _ h ih.1) (Rat.mul_le_mul_of_nonneg_right ih.2 (Rat.le_trans ha h))

/-- The terms of the series for e are not negative. -/
theorem expTerm_nonneg (k) : 0 ≤ expTerm 1 k := (expTerm_mono (by decide) Rat.le_refl k).1

/-- The partial sums grow with their length. -/
theorem expSum_mono {t : Rat} (ht : 0 ≤ t) {k m} (h : k ≤ m) : expSum t k ≤ expSum t m := by
  induction h with
  | refl => exact Rat.le_refl
  | @step m _ ih => have := (expTerm_mono ht Rat.le_refl (m + 1)).1; rw [expSum]; algebra

/-- Every partial sum is at least its first term. -/
theorem one_le_expSum {t : Rat} (ht : 0 ≤ t) (m) : 1 ≤ expSum t m := expSum_mono ht (Nat.zero_le m)

/-- The series at 0 is 1. -/
theorem expSum_zero (m) : expSum 0 m = 1 := by
  induction m <;> simp [expSum, expTerm, Rat.div_def, Rat.add_zero, *]

/-- The trapezoid rule overestimates the growth of a term, as its derivative is convex. -/
theorem expTerm_step_le {a d : Rat} (ha : 0 ≤ a) (hd : 0 ≤ d) (k) :
    2 * (expTerm (a + d) (k + 1) - expTerm a (k + 1)) ≤ d * (expTerm a k + expTerm (a + d) k) := by
  induction k with
  | zero => simp [expTerm]; grind
  | succ k ih =>
    have mono := scale_le (d * d) (expTerm_mono (b := a + d) ha (by algebra) k).2 (Rat.mul_nonneg hd hd)
    have ih := scale_le (2 * a + d) ih
    refine Rat.le_of_mul_le_mul_left (c := 2 * (k + 2)) ?_ (by have := succ_pos k; algebra)
    refine le_of_same_gap (add_le_add ih mono) ?_
    have := expTerm_succ a k; have := expTerm_succ (a + d) k
    have := expTerm_succ a (k + 1); have := expTerm_succ (a + d) (k + 1)
    simp only [cast_succ] at *; algebra

/-- Taylor's formula to second order underestimates the growth of a term. -/
theorem expTerm_step_ge {a d : Rat} (ha : 0 ≤ a) (hd : 0 ≤ d) (k) :
    expTerm a (k + 2) + d * expTerm a (k + 1) + d * d / 2 * expTerm a k ≤ expTerm (a + d) (k + 2) := by
  induction k with
  | zero => simp [expTerm]; grind
  | succ k ih =>
    have third := scale_le (d * d * d) (expTerm_mono ha Rat.le_refl k).1
      (Rat.mul_nonneg (Rat.mul_nonneg hd hd) hd)
    have ih := scale_le (2 * (a + d)) ih
    refine Rat.le_of_mul_le_mul_left (c := 2 * (k + 3)) ?_ (by have := succ_pos k; algebra)
    refine le_of_same_gap (add_le_add ih third) ?_
    have := expTerm_succ a k; have := expTerm_succ a (k + 1)
    have := expTerm_succ a (k + 2); have := expTerm_succ (a + d) (k + 2)
    simp only [cast_succ] at *; algebra

/-- A step of d multiplies the exponential by at most (2 + d)/(2 − d). -/
theorem expSum_step_le {a d : Rat} (ha : 0 ≤ a) (hd : 0 ≤ d) (m) :
    (2 - d) * expSum (a + d) m ≤ (2 + d) * expSum a m := by
  have sharp : (2 - d) * expSum (a + d) m + d * (expTerm a m + expTerm (a + d) m) ≤ (2 + d) * expSum a m := by
    induction m with
    | zero => simp only [expSum, expTerm]; algebra
    | succ m ih => have := expTerm_step_le ha hd m; simp only [expSum]; algebra
  have := expTerm_mono (b := a + d) ha (by algebra) m
  have := Rat.mul_nonneg hd (show 0 ≤ expTerm a m + expTerm (a + d) m by algebra)
  algebra

/-- The same bound, for any convenient factor q ≤ (2 − d)/(2 + d). -/
theorem expSum_step_le_of {a d q : Rat} (ha : 0 ≤ a) (hd : 0 ≤ d) (hq : q * (2 + d) ≤ 2 - d) (m) :
    q * expSum (a + d) m ≤ expSum a m := by
  have := one_le_expSum (Rat.add_nonneg ha hd) m
  have factor := scale_le (expSum (a + d) m) hq
  have step := expSum_step_le ha hd m
  exact Rat.le_of_mul_le_mul_left (c := 2 + d) (by algebra) (by algebra)

/-- A step of d multiplies the exponential by at least 1 + d + d²/2. -/
theorem expSum_step_ge {a d : Rat} (ha : 0 ≤ a) (hd : 0 ≤ d) (m) :
    (1 + d + d * d / 2) * expSum a m ≤ expSum (a + d) (m + 2) := by
  have sharp : expSum a (m + 2) + d * expSum a (m + 1) + d * d / 2 * expSum a m ≤ expSum (a + d) (m + 2) := by
    induction m with
    | zero => simp [expSum, expTerm]; grind
    | succ m ih => have := expTerm_step_ge ha hd (m + 1); simp only [expSum] at *; algebra
  have := expSum_mono ha (Nat.le_add_right m 2)
  have := scale_le d (expSum_mono ha (Nat.le_add_right m 1))
  algebra

/-- Bounds e from above by walking from 0 to 1 in k equal steps. -/
theorem pow_mul_e_le {d q : Rat} (k : Nat) (hk : k * d = 1) (hd : 0 ≤ d) (q0 : 0 ≤ q)
    (hq : q * (2 + d) ≤ 2 - d) (m) : q ^ k * expSum 1 m ≤ 1 := by
  suffices q ^ k * expSum (k * d) m ≤ 1 by rwa [hk] at this
  clear hk
  induction k with
  | zero => simp [expSum_zero]
  | succ k ih =>
    have := scale_le _ (expSum_step_le_of (Rat.mul_nonneg (@Rat.natCast_nonneg k) hd) hd hq m)
      (Rat.pow_nonneg (n := k) q0)
    rw [cast_succ, Rat.add_mul, Rat.one_mul, Rat.pow_succ, Rat.mul_assoc]
    exact Rat.le_trans this ih

/-- e is at most 2.74, which is close enough for Corollary 4. -/
theorem e_le (m) : expSum 1 m ≤ 274 / 100 := by
  have := pow_mul_e_le (d := 1 / 4) (q := 7 / 9) 4 (by decide +kernel) (by decide +kernel)
    (by decide +kernel) (by decide +kernel) m
  grind

/-- `AtE` speaks of the series at 1. -/
theorem atE_iff {P} : AtE P ↔ ∃ M, ∀ m, M ≤ m → P (expSum 1 m) := by
  have same (m) : (sumFromTo 0 m fun j => 1 / factorial j) = expSum 1 m := by
    induction m with
    | zero => decide +kernel
    | succ m ih => rw [sumFromTo_succ, ih, expSum, expTerm_one]
  simp only [AtE, same]

/-- Draws a consequence from a claim about e, knowing that 2.7 ≤ e ≤ 2.74. -/
theorem AtE.imp {P Q : Rat → Prop} (h : AtE P) (imp : ∀ e, 27 / 10 ≤ e → e ≤ 274 / 100 → P e → Q e) :
    AtE Q := by
  obtain ⟨M, h⟩ := atE_iff.1 h
  refine atE_iff.2 ⟨M + 4, fun m hm => imp _ ?_ (e_le m) (h m (by omega))⟩
  exact Rat.le_trans (by decide +kernel) (expSum_mono (k := 4) (by decide) (by omega))

/-- What follows from those bounds alone. -/
theorem AtE.of_bounds {P : Rat → Prop} (h : ∀ e, 27 / 10 ≤ e → e ≤ 274 / 100 → P e) : AtE P :=
  AtE.imp (P := fun _ => True) ⟨0, fun _ _ => trivial⟩ fun e lo hi _ => h e lo hi

/-- Two claims about e hold together. -/
theorem AtE.and {P Q : Rat → Prop} : AtE P → AtE Q → AtE fun e => P e ∧ Q e
  | ⟨M, p⟩, ⟨N, q⟩ => ⟨M + N, fun m _ => ⟨p m (by omega), q m (by omega)⟩⟩

/-- A claim about e holds of some number. -/
theorem AtE.witness {P : Rat → Prop} : AtE P → ∃ e, P e
  | ⟨M, p⟩ => ⟨_, p M (Nat.le_refl M)⟩

end Feige
