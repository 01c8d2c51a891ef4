import Feige.Exponential
/-! # Harmonic numbers, and the shortfall r (Hₙ − Hᵣ) of Theorem 8 -/
namespace Feige
open List
variable {n r : Nat}

/-- The recurrence of the harmonic numbers. -/
theorem harmonic_succ (n : Nat) : harmonic (n + 1) = harmonic n + 1 / (n + 1) := by
  rw [harmonic, sumFromTo_succ, cast_succ, harmonic]

/-- The same recurrence, without its denominator. -/
theorem mul_harmonic_succ (n : Nat) : (n + 1) * harmonic (n + 1) = (n + 1) * harmonic n + 1 := by
  have := succ_pos n; rw [harmonic_succ]; algebra

/-- The same recurrence, counted down from n as the rounds are. -/
theorem harmonic_sub {i : Nat} (h : i < n) : harmonic (n - i) = harmonic (n - (i + 1)) + 1 / (n - i) := by
  rw [← cast_sub (Nat.le_of_lt h), show n - i = n - (i + 1) + 1 by omega, harmonic_succ, cast_succ]

/-- The harmonic numbers grow. -/
theorem harmonic_mono {a b} (h : a ≤ b) : harmonic a ≤ harmonic b := by
  induction h with
  | refl => exact Rat.le_refl
  | @step b _ ih => have := one_div_nonneg (succ_pos b); rw [harmonic_succ]; algebra

/-- How far a fractional algorithm must fall below n, as the last r vertices of Dₙ show. -/
def shortfall (n r : Nat) : Rat := r * (harmonic n - harmonic r)

/-- The tanks fill when r of them are left: the level Hₙ − Hᵣ is at most 1, and 1/r more reaches 1. -/
def IsCut (n r : Nat) : Prop :=
  r ≤ n ∧ harmonic n - harmonic r ≤ 1 ∧ r * (1 - (harmonic n - harmonic r)) ≤ 1

/-- If the level is at most 1 but r is no cut, the level is at most 1 a round later too. -/
theorem isCut_or_next (h : r + 1 ≤ n) (low : harmonic n - harmonic (r + 1) ≤ 1) :
    IsCut n (r + 1) ∨ harmonic n - harmonic r < 1 := by
  refine Decidable.or_iff_not_imp_right.2 fun over => ⟨h, low, ?_⟩
  have := scale_le _ (Rat.not_lt.1 over) (Rat.le_of_lt (succ_pos r))
  have := mul_harmonic_succ r
  rw [cast_succ]; algebra

/-- There is a cut, and one that leaves at least one tank. -/
theorem exists_cut (h : 1 ≤ n) : ∃ r, 1 ≤ r ∧ IsCut n r := by
  suffices ∀ r, r + 1 ≤ n → harmonic n - harmonic (r + 1) ≤ 1 → ∃ r, 1 ≤ r ∧ IsCut n r from
    this (n - 1) (by omega) (by rw [Nat.sub_add_cancel h, Rat.sub_self]; decide)
  intro r le low
  induction r with
  | zero => exact ⟨1, by omega, le, low, by have := harmonic_mono le; grind⟩
  | succ r ih =>
    exact (isCut_or_next le low).elim (fun cut => ⟨_, by omega, cut⟩) fun next => ih (by omega) (Rat.le_of_lt next)

/-- The shortfall is greatest at a cut. -/
theorem IsCut.peak (cut : IsCut n r) (j : Nat) : shortfall n j ≤ shortfall n r := by
  have step (j) : shortfall n (j + 1) = shortfall n j + (harmonic n - harmonic j - 1) := by
    have := mul_harmonic_succ j; simp only [shortfall, cast_succ]; algebra
  rcases Nat.le_total j r with h | h
  · have high {i} (hi : i < r) : 1 ≤ harmonic n - harmonic i := by
      obtain ⟨r, rfl⟩ : ∃ s, r = s + 1 := ⟨r - 1, by omega⟩
      have last := cut.2.2; have := mul_harmonic_succ r; rw [cast_succ] at last
      have : 1 ≤ harmonic n - harmonic r := Rat.le_of_mul_le_mul_left (by algebra) (succ_pos r)
      have := harmonic_mono (Nat.le_of_lt_succ hi); algebra
    clear cut
    induction h with
    | refl => exact Rat.le_refl
    | @step r _ ih =>
      have := ih fun h => high (Nat.lt_succ_of_lt h); have := high (Nat.lt_succ_self r)
      rw [step]; algebra
  · induction h with
    | refl => exact Rat.le_refl
    | @step j h ih => have := harmonic_mono h; have := cut.2.1; rw [step]; algebra

/-- The exponential of Hₙ − Hᵣ is at most (n + ½)/(r + ½). -/
theorem exp_harmonic_le (h : r ≤ n) (m) : (r + 1 / 2) * expSum (harmonic n - harmonic r) m ≤ n + 1 / 2 := by
  induction h with
  | refl => simp [Rat.sub_self, expSum_zero]
  | @step n h ih =>
    have n0 := @Rat.natCast_nonneg n; have r0 := @Rat.natCast_nonneg r
    have step := expSum_step_le (sub_nonneg (harmonic_mono h))
      (one_div_nonneg (succ_pos n)) m
    rw [harmonic_succ, cast_succ, show harmonic n + 1 / (n + 1) - harmonic r = harmonic n - harmonic r + 1 / (n + 1) by
      algebra]
    generalize expSum (_ + _) m = new at *; generalize expSum _ m = old at *
    have step := scale_le (n + 1) (scale_le (r + 1 / 2) step)
    refine Rat.le_of_mul_le_mul_left (c := 2 * n + 1)
      (le_of_same_gap (add_le_add step (scale_le (2 * n + 3) ih)) ?_) (by algebra)
    have : (n + 1 : Rat) ≠ 0 := by algebra
    algebra

/-- The function n + ½ + 1/(8n), whose last term pays for the error of Taylor's formula. -/
def padded (n : Nat) : Rat := n + 1 / 2 + 1 / n / 8

/-- The exponential of Hₙ − Hᵣ is at least `padded n / padded r`. -/
theorem exp_harmonic_ge (pos : 1 ≤ r) (h : r ≤ n) :
    ∃ m, padded n ≤ padded r * expSum (harmonic n - harmonic r) m := by
  induction h with
  | refl => exact ⟨0, by simp [expSum]⟩
  | @step n h ih =>
    obtain ⟨m, ih⟩ := ih
    have n0 : (0 : Rat) < n := Rat.natCast_pos.2 (Nat.le_trans pos h)
    have r0 : (0 : Rat) < r := Rat.natCast_pos.2 pos
    have d0 := one_div_nonneg (succ_pos n)
    have dd := Rat.mul_nonneg d0 d0
    have step := scale_le (padded r) (expSum_step_ge (sub_nonneg (harmonic_mono h)) d0 m)
      (by have := one_div_nonneg r0; rw [padded]; generalize 1 / (r : Rat) = x at *; algebra)
    have spare := Rat.mul_nonneg dd (one_div_nonneg n0)
    refine ⟨m + 2, ?_⟩
    rw [harmonic_succ, show harmonic n + 1 / (n + 1) - harmonic r = harmonic n - harmonic r + 1 / (n + 1) by
      algebra]
    generalize expSum (_ + _) _ = new at *; generalize expSum _ m = old at *; generalize padded r = p at *
    simp only [padded, cast_succ] at ih ⊢
    have hd := Rat.div_mul_cancel (a := 1) (Rat.ne_of_gt (succ_pos n))
    have hc := Rat.div_mul_cancel (a := 1) (Rat.ne_of_gt n0)
    generalize 1 / (n + 1 : Rat) = d at *; generalize 1 / (n : Rat) = c at *
    have ih := scale_le (1 + d + d * d / 2) ih (by algebra)
    exact le_of_same_gap (add_le_add (add_le_add ih step) (scale_le (5 / 16) spare (by decide +kernel))) (by algebra)

/-- At a cut, the shortfall is (n + ½)/e − ½ up to an error of order c = 1/r. -/
theorem IsCut.estimate {c : Rat} (cut : IsCut n r) (pos : 1 ≤ r) (hc : c * r = 1) : AtE fun e =>
    shortfall n r ≤ (n + 1 / 2) / e - 1 / 2 + c / 2 ∧
    (n + 1 / 2) / e - 1 / 2 ≤ shortfall n r + c / 8 + c * c / 4 := by
  obtain ⟨le, low, high⟩ := cut
  obtain ⟨M, lower⟩ := exp_harmonic_ge pos le
  have upper := exp_harmonic_le le
  have h0 := sub_nonneg (harmonic_mono le)
  have r0 : (0 : Rat) < r := Rat.natCast_pos.2 pos
  have inverse : 1 / (r : Rat) = c := by algebra
  have c0 : 0 ≤ c := inverse ▸ one_div_nonneg r0
  have tiny := one_div_nonneg (c := n) (Rat.natCast_pos.2 (by omega))
  simp only [padded, shortfall, inverse] at lower ⊢; clear inverse
  generalize 1 / (n : Rat) = t at *
  generalize harmonic n - harmonic r = h at *
  -- The last step goes from h to 1, and has the length d.
  obtain ⟨d, hd⟩ : ∃ d, h + d = 1 := ⟨1 - h, by algebra⟩
  have d0 : 0 ≤ d := by algebra
  have dd := Rat.mul_nonneg d0 d0
  have dc : d ≤ c := le_of_same_gap (scale_le c high c0) (by algebra)
  refine atE_iff.2 ⟨M + 2, fun m hm => ?_⟩
  have down := expSum_step_le_of (q := h) h0 d0 (le_of_same_gap dd (by algebra)) m
  have up := expSum_step_ge h0 d0 M
  rw [hd] at down up
  have up := Rat.le_trans up (expSum_mono (by decide) hm)
  have upper := upper m
  have e0 : 0 < expSum 1 m := Std.lt_of_lt_of_le (by decide) (one_le_expSum (by decide) m)
  have old := one_le_expSum h0 M
  generalize expSum 1 m = e at *; generalize expSum h m = E at *; generalize expSum h M = F at *
  obtain rfl : h = 1 - d := by algebra
  constructor
  · have := scale_le (r + 1 / 2) down
    have : (r + 1 / 2) * (1 - d) ≤ (n + 1 / 2) / e := (le_div_iff e0).2 (by algebra)
    generalize (n + 1 / 2) / e = x at *; algebra
  · have shrink := scale_le (1 - d + d * d / 2) up
    have := Rat.mul_nonneg (Rat.mul_nonneg dd dd) (show 0 ≤ F by algebra)
    have := scale_le (r + 1 / 2 + c / 8) (show F ≤ (1 - d + d * d / 2) * e by algebra)
    have : (n + 1 / 2) / e ≤ (r + 1 / 2 + c / 8) * (1 - d + d * d / 2) := (div_le_iff e0).2 (by algebra)
    have := scale_le d high; have := scale_le d dc; have := scale_le c dc
    have := Rat.mul_nonneg (Rat.mul_nonneg c0 d0) (show 0 ≤ 2 - d by algebra)
    generalize (n + 1 / 2) / e = x at *; algebra

/-- A cut leaves about a third of the tanks or more. So an error of order 1/r is of order 1/n. -/
theorem IsCut.large (cut : IsCut n r) (pos : 1 ≤ r) : n ≤ 3 * r + 2 := by
  have r1 : (1 : Rat) ≤ r := Rat.natCast_le_natCast.2 pos
  obtain ⟨c, hc, c0, c1⟩ := exists_reciprocal (b := 1) (by decide) r1
  refine (((cut.estimate pos hc).imp fun e lo hi ⟨_, bound⟩ => ?_).witness).elim fun _ => id
  have := scale_le r cut.2.1
  have := scale_le c c1
  have := div_le_div_left (a := n + 1 / 2) (by have := succ_pos n; have := @Rat.natCast_nonneg n; algebra)
    (by algebra) hi
  have : (n : Rat) < 3 * r + 3 := by rw [shortfall] at bound; generalize (n + 1 / 2) / e = x at *; algebra
  exact Nat.le_of_lt_succ (Rat.natCast_lt_natCast.1 (by simp; algebra))

end Feige
