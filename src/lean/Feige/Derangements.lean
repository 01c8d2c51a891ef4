import Feige.Permutations
import Feige.Exponential
/-! # Derangements: their recurrence, Euler's difference table, and how close d(n) is to n!/e -/
namespace Feige
open List

/-- The sequence 1, 0, 1, 2, 9, 44, …, which will prove to be d(n). -/
def subfactorial : Nat → Nat
  | 0 => 1
  | 1 => 0
  | n + 2 => (n + 1) * (subfactorial (n + 1) + subfactorial n)

/-- Euler's difference table. It counts the permutations of y + j things that fix none of y given places. -/
def table (y : Nat) : Nat → Nat
  | 0 => subfactorial y
  | j + 1 => table (y + 1) j + table y j

/-- The table's second recurrence, which is the one that removing a random entry produces. -/
theorem table_step (y j) : table (y + 1) j = j * table y j + y * table (y - 1) (j + 1) := by
  induction j generalizing y with
  | zero => cases y <;> simp [table, subfactorial]
  | succ j ih =>
    have := ih (y + 1); have := ih y
    cases y <;> simp only [table, Nat.add_sub_cancel] at * <;> grind

/-- With no place forbidden, the table counts all permutations. -/
theorem table_zero (j) : table 0 j = factorial j := by
  induction j with
  | zero => rfl
  | succ j ih => rw [table, table_step, ih, factorial]; grind

/-- It never counts more than that. -/
theorem table_le (y j) : table y j ≤ factorial (y + j) := by
  induction y generalizing j with
  | zero => simp [table_zero]
  | succ y ih => rw [Nat.add_right_comm]; exact Nat.le_of_add_right_le (ih (j + 1))

/-- The table counts the orders of L that differ from the list P at every place. -/
theorem count_avoiding (P : List Nat) : ∀ L : List Nat, P.Nodup → L.Nodup → L.length = P.length →
    ∑ π ∈ orders L, ((π.zip P).all fun e => e.1 != e.2).toNat
      = table (L.countP P.contains) (L.countP (!P.contains ·)) := by
  induction P with
  | nil => intro L _ _ e; simp [length_eq_zero_iff.1 e, orders, table, subfactorial]
  | cons p P ih =>
    intro L hP h len
    have ⟨hp, hP⟩ := nodup_cons.1 hP
    let rest (a) := table ((L.erase a).countP P.contains) ((L.erase a).countP (!P.contains ·))
    have all : sumOver L rest = table (L.countP P.contains) (L.countP (!P.contains ·)) := by
      rw [sumOver_erase]
      cases e : L.countP (!P.contains ·) with
      | zero => have := h.length_le_of_subset (l₂ := P) (by intro x; simp at e; exact e x); grind
      | succ j => rw [table.eq_2 (L.countP P.contains), table_step, Nat.add_sub_cancel, Nat.succ_mul]; omega
    rw [sum_orders_by_head h (by grind), sumOver_congr (g := fun a => if a = p then 0 else rest a)]
    · by_cases m : p ∈ L
      · have q := perm_cons_erase m
        have others : ∀ a ∈ L.erase p, a ≠ p := by grind
        rw [sumOver_perm q, sumOver_cons] at all
        rw [sumOver_perm q, sumOver_cons, sumOver_congr fun a ha => if_neg (others a ha)]
        simp only [q.countP_eq, countP_cons] at all ⊢
        rw [countP_congr (p := (p :: P).contains) (q := P.contains) (by grind),
          countP_congr (p := (!(p :: P).contains ·)) (q := (!P.contains ·)) (by grind)]
        simp [hp, table, rest] at all ⊢; omega
      · rw [sumOver_congr (g := rest) (by grind), all]
        congr 1 <;> exact countP_congr (by grind)
    · intro a ha
      split
      · simp [*]
      · simpa [rest, bne_iff_ne.2 ‹_›] using ih (L.erase a) hP (h.erase a) (by simp [ha, len])

/-- The number of derangements obeys the recurrence. -/
theorem derangements_eq (n) : derangements n = subfactorial n := by
  have count (l : List (List Nat)) (p) : (l.filter p).length = ∑ x ∈ l, (p x).toNat := by
    induction l <;> grind [sumOver_cons, sumOver_nil]
  have := count_avoiding (fromTo 1 n) _ nodup_fromTo nodup_fromTo rfl
  rw [countP_eq_length.2 (by simp), countP_eq_zero.2 (by simp [-mem_fromTo]), length_fromTo, table, Nat.add_sub_cancel] at this
  rw [derangements, count, ← this]
  refine sumOver_congr fun π h => congrArg _ ?_
  have entries := map_nth π
  rw [(mem_orders.1 h).length_eq, length_fromTo, Nat.add_sub_cancel] at entries
  conv => rhs; rw [← entries, ← map_prod_right_eq_zip]
  rw [Bool.eq_iff_iff]; simp

/-- The recurrence of first order. -/
theorem subfactorial_succ (n) : (subfactorial (n + 1) : Rat) = (n + 1) * subfactorial n - (-1) ^ n := by
  induction n with
  | zero => decide +kernel
  | succ n ih => simp only [subfactorial, Rat.natCast_mul, Rat.natCast_add, Rat.pow_succ]; grind

/-- A power of −1 is a sign. -/
theorem sign_cases (n : Nat) : (-1 : Rat) ^ n = 1 ∨ (-1 : Rat) ^ n = -1 := by
  induction n <;> grind [Rat.pow_succ]

/-- The integral of tⁿ eᵗ from 0 to 1, with the series for eᵗ cut off at degree m. -/
def moment (n : Nat) : Nat → Rat
  | 0 => 1 / (n + 1)
  | m + 1 => moment n m + expTerm 1 (m + 1) / (n + m + 2)

/-- Dividing by more gives less, for the terms of that integral. -/
theorem expTerm_div_le (m) {a b : Rat} (ha : 0 < a) (h : a ≤ b) :
    0 ≤ expTerm 1 m / b ∧ expTerm 1 m / b ≤ expTerm 1 m / a :=
  ⟨div_nonneg (expTerm_nonneg m) (by algebra), div_le_div_left (expTerm_nonneg m) ha h⟩

/-- The integral lies between 0 and e. -/
theorem moment_bounds (n m) : 0 ≤ moment n m ∧ moment n m ≤ expSum 1 m := by
  have n0 := @Rat.natCast_nonneg n
  induction m with
  | zero =>
    have := expTerm_div_le 0 (a := 1) (b := n + 1) (by decide) (by algebra)
    simp only [moment, expSum, expTerm] at this ⊢; algebra
  | succ m ih =>
    have := expTerm_div_le (m + 1) (a := 1) (b := n + m + 2) (by decide) (by have := succ_pos m; algebra)
    rw [moment, expSum]; generalize _ / (n + m + 2 : Rat) = x at *; algebra

/-- Integration by parts, with the error that cutting off the series causes. -/
theorem moment_succ (n m) :
    moment (n + 1) m + (n + 1) * moment n m = expSum 1 m + expTerm 1 m / (n + m + 2) := by
  have n0 := succ_pos n
  induction m with
  | zero => simp only [moment, expSum, expTerm, cast_succ]; grind
  | succ m ih =>
    have m0 := succ_pos m
    have := expTerm_succ 1 m
    have : (n + m + 2 : Rat) ≠ 0 := by algebra
    simp only [moment, expSum, cast_succ, show (n + 1 + m + 2 : Rat) = n + (m + 1) + 2 by algebra]
    generalize expTerm 1 (m + 1) / (n + (m + 1) + 2) = x
    algebra

/-- The integral is ±(d(n) e − n!), up to an error that vanishes as the series gets longer. -/
theorem moment_near (n) : ∃ K, ∀ m,
    abs ((-1) ^ n * (subfactorial n * expSum 1 m - factorial n) - moment n m) ≤ K * expTerm 1 (m + 1) := by
  induction n with
  | zero =>
    refine ⟨1, fun m => ?_⟩
    have : moment 0 m = expSum 1 m + expTerm 1 (m + 1) - 1 := by
      induction m with
      | zero => decide +kernel
      | succ m ih => rw [moment, ih, expSum, expTerm.eq_2 1 (m + 1), cast_succ]; grind
    have := expTerm_nonneg (m + 1)
    simp [abs_le, subfactorial, factorial]; algebra
  | succ n ih =>
    obtain ⟨K, ih⟩ := ih
    refine ⟨(n + 1) * K + 1, fun m => ?_⟩
    have n0 := succ_pos n
    have cut := expTerm_div_le m (b := n + m + 2) (succ_pos m) (by algebra)
    rw [show expTerm 1 m / (m + 1) = expTerm 1 (m + 1) by simp [expTerm]] at cut
    have lower := scale_le (n + 1) (abs_le.1 (ih m)).1
    have upper := scale_le (n + 1) (abs_le.1 (ih m)).2
    have parts := moment_succ n m
    rw [abs_le, subfactorial_succ, factorial_succ, Rat.pow_succ]
    generalize _ / (n + m + 2 : Rat) = x at *
    clear ih
    rcases sign_cases n with sign | sign <;> rw [sign] at lower upper ⊢ <;> algebra

/-- d(n) e is within a constant of n!, which is all that Theorem 6 needs. -/
theorem subfactorial_near (n) : AtE fun e => abs (factorial n - subfactorial n * e) ≤ 4 := by
  obtain ⟨K, near⟩ := moment_near n
  obtain ⟨M, large⟩ := eventually_ge K
  refine atE_iff.2 ⟨M, fun m hm => ?_⟩
  have small : expTerm 1 m ≤ 1 := by
    rw [expTerm_one, div_le_iff (factorial_pos m), Rat.one_mul]
    exact Rat.natCast_le_natCast.2 (Rat.natCast_pos.1 (factorial_pos m))
  have error : K * expTerm 1 (m + 1) ≤ 1 := by
    have := scale_le _ (large m hm) (expTerm_nonneg (m + 1)); have := expTerm_succ 1 m; have := expTerm_nonneg (m + 1)
    algebra
  have near := abs_le.1 (Rat.le_trans (near m) error)
  have := moment_bounds n m; have := e_le m
  rw [abs_le]; clear large error
  rcases sign_cases n with sign | sign <;> rw [sign] at near <;> algebra

end Feige
