import Feige.Definitions
/-! # Finite sums, ranges and a little arithmetic, which core Lean lacks -/
namespace Feige
open List
variable {α β : Type}

/-! ## Inequalities between rationals -/

/-- `algebra` proves what follows from the equations and inequalities at hand by expanding products
and by linear arithmetic. It leaves alone whatever is said "for all". -/
macro "algebra" : tactic => `(tactic| grind -lia -ac -mbtc (ematch := 0) only)

/-- Clears a denominator on the left of an inequality. -/
theorem div_le_iff {a b c : Rat} (h : 0 < c) : a / c ≤ b ↔ a ≤ b * c := by
  rw [← Rat.not_lt, ← Rat.not_lt, Rat.lt_div_iff h]

/-- Clears a denominator on the right of an inequality. -/
theorem le_div_iff {a b c : Rat} (h : 0 < c) : b ≤ a / c ↔ b * c ≤ a := by
  rw [← Rat.not_lt, ← Rat.not_lt, Rat.div_lt_iff h]

/-- Dividing by a positive number keeps an inequality. -/
theorem div_le_div {a b c : Rat} (h : a ≤ b) (hc : 0 < c) : a / c ≤ b / c :=
  Rat.mul_le_mul_of_nonneg_right h (Rat.le_of_lt (Rat.inv_pos.2 hc))

/-- The sign of a quotient. -/
theorem div_nonneg {a c : Rat} (h : 0 ≤ a) (hc : 0 < c) : 0 ≤ a / c :=
  (le_div_iff hc).2 (by simpa using h)

/-- The sign of a reciprocal. -/
theorem one_div_nonneg {c : Rat} (hc : 0 < c) : 0 ≤ 1 / c := div_nonneg (by decide) hc

/-- The sign of a difference. -/
theorem sub_nonneg {a b : Rat} (h : a ≤ b) : 0 ≤ b - a := (Rat.le_iff_sub_nonneg a b).1 h

/-- Multiplying by a number that is not negative keeps an inequality. -/
theorem scale_le {a b : Rat} (c : Rat) (h : a ≤ b) (hc : 0 ≤ c := by algebra) : c * a ≤ c * b :=
  Rat.mul_le_mul_of_nonneg_left h hc

/-- Adds two inequalities. -/
theorem add_le_add {a b c d : Rat} (h : a ≤ b) (k : c ≤ d) : a + c ≤ b + d := by algebra

/-- A larger denominator makes a smaller quotient. -/
theorem div_le_div_left {a b c : Rat} (ha : 0 ≤ a) (hb : 0 < b) (h : b ≤ c) : a / c ≤ a / b := by
  have := scale_le _ h (div_nonneg (c := c) ha (by algebra))
  rwa [Rat.div_mul_cancel (by algebra), ← le_div_iff hb] at this

/-- Names the reciprocal of a large number, so that later algebra meets no division. -/
theorem exists_reciprocal {b x : Rat} (hb : 0 < b) (h : b ≤ x) : ∃ c, c * x = 1 ∧ 0 ≤ c ∧ c ≤ 1 / b :=
  ⟨1 / x, Rat.div_mul_cancel (by algebra), one_div_nonneg (by algebra), div_le_div_left (by decide) hb h⟩

/-- Proves an inequality from another with the same gap, so that only an identity is left. -/
theorem le_of_same_gap {a b c d : Rat} (h : a ≤ b) (gap : d - c = b - a) : c ≤ d := by algebra

/-- Lets us divide by n + 1. -/
theorem succ_pos (n : Nat) : (0 : Rat) < n + 1 := by have := @Rat.natCast_nonneg n; grind

/-- Lets us divide by the number of tanks that remain after i rounds. -/
theorem remaining_pos {i n : Nat} (h : i < n) : (0 : Rat) < n - i :=
  (Rat.lt_iff_sub_pos _ _).1 (Rat.natCast_lt_natCast.2 h)

/-- The cast of a successor, in the form that inductions meet. -/
theorem cast_succ (n : Nat) : ((n + 1 : Nat) : Rat) = n + 1 := by simp

/-- The cast of a difference that is not truncated. -/
theorem cast_sub {a b : Nat} (h : b ≤ a) : ((a - b : Nat) : Rat) = a - b := by
  obtain ⟨c, rfl⟩ := Nat.exists_eq_add_of_le h
  rw [Nat.add_sub_cancel_left, Rat.natCast_add]; algebra

/-- An absolute value is bounded by bounding both signs. -/
theorem abs_le {x c : Rat} : abs x ≤ c ↔ -c ≤ x ∧ x ≤ c := by grind [abs]

/-- The absolute value in an O-term changes nothing. -/
theorem abs_of_nonneg {x : Rat} (h : 0 ≤ x) : abs x = x := by grind [abs]

/-- Archimedes' principle: the natural numbers pass every bound. -/
theorem eventually_ge (x : Rat) : ∃ M : Nat, ∀ m : Nat, M ≤ m → x ≤ m :=
  ⟨x.ceil.toNat, fun m h => by rw [← Rat.intCast_natCast, ← Rat.ceil_le_iff]; omega⟩

/-- A finite list that is not empty has an entry at which f is largest. -/
theorem exists_max (f : α → Rat) {l : List α} (h : l ≠ []) : ∃ w ∈ l, ∀ v ∈ l, f v ≤ f w := by
  induction l with
  | nil => simp at h
  | cons a l ih =>
    by_cases e : l = []
    · simp [e]
    · obtain ⟨w, _, _⟩ := ih e
      by_cases f a ≤ f w
      · exact ⟨w, by grind⟩
      · exact ⟨a, by grind⟩

/-- Lets us divide by a factorial. -/
theorem factorial_pos (n) : (0 : Rat) < factorial n :=
  Rat.natCast_pos.2 (by induction n <;> simp [factorial, *])

/-- The recurrence of the factorial, among the rationals. -/
theorem factorial_succ (n) : (factorial (n + 1) : Rat) = (n + 1) * factorial n := by simp [factorial]

/-! ## Ranges -/

/-- What a range contains. -/
@[simp, grind =] theorem mem_fromTo {a b i} : i ∈ fromTo a b ↔ a ≤ i ∧ i ≤ b := by
  simp only [fromTo, mem_range'_1]; omega

/-- How long a range is. -/
@[simp] theorem length_fromTo (a b) : (fromTo a b).length = b + 1 - a := by simp [fromTo]

/-- A range repeats nothing. -/
theorem nodup_fromTo {a b} : (fromTo a b).Nodup := nodup_range'

/-- A range that ends before it starts is empty. -/
theorem fromTo_empty {a b} (h : b < a) : fromTo a b = [] := by simp [fromTo]; omega

/-- Splits off the last entry of a range. -/
theorem fromTo_succ {a b} (h : a ≤ b + 1) : fromTo a (b + 1) = fromTo a b ++ [b + 1] := by
  rw [fromTo, Nat.succ_sub h, range'_1_concat, Nat.add_sub_cancel' h, fromTo]

/-- Splits off the first entry of a range. -/
theorem fromTo_cons {a b} (h : a ≤ b) : fromTo a b = a :: fromTo (a + 1) b := by
  rw [fromTo, Nat.succ_sub h, range'_succ]; simp [fromTo]

/-- Translates counting from 1 into core Lean's counting from 0. -/
theorem fromTo_one (n) : fromTo 1 n = (range n).map (· + 1) := by
  simp [fromTo, range'_eq_map_range, Nat.add_comm]

/-- Reads an entry of a list that was built from 1, …, n. -/
theorem nth_map [Inhabited α] (f : Nat → α) {n i} (h : i ∈ fromTo 1 n) :
    nth ((fromTo 1 n).map f) i = f i := by
  have : i - 1 < n := by grind
  simp [nth, fromTo_one, this]; grind

/-- The i-th entry of a list is one of its entries. -/
theorem nth_mem [Inhabited α] {l : List α} {i} (h : i ∈ fromTo 1 l.length) : nth l i ∈ l := by
  grind [nth]

/-- A list is determined by its numbered entries. -/
theorem map_nth [Inhabited α] (l : List α) : (fromTo 1 l.length).map (nth l) = l :=
  ext_getElem (by simp) (by simp +contextual [fromTo_one, nth])

/-- Splits a list into a given part and the rest. -/
theorem split_subset {l m : List Nat} (h : l.Nodup) (hm : m.Nodup) (s : l ⊆ m) :
    m ~ l ++ m.filter (· ∉ l) :=
  (perm_ext_iff_of_nodup hm (nodup_append.2 ⟨h, hm.filter _, by grind⟩)).2 (by grind)

/-- A part that is as long as the whole is the whole. -/
theorem perm_of_subset {l m : List Nat} (h : l.Nodup) (hm : m.Nodup) (s : l ⊆ m) (len : l.length = m.length) :
    l ~ m := by
  have p := split_subset h hm s
  have := p.length_eq
  rw [length_eq_zero_iff (l := m.filter _) |>.1 (by rw [length_append] at this; omega), append_nil] at p
  exact p.symm

/-! ## Sums of rationals -/

/-- The empty sum. -/
@[simp] theorem total_nil (f : α → Rat) : total [] f = 0 := rfl

/-- Splits off the first term. -/
@[simp] theorem total_cons (a l) (f : α → Rat) : total (a :: l) f = f a + total l f := rfl

/-- Splits a sum in two. -/
@[simp] theorem total_append (l m) (f : α → Rat) : total (l ++ m) f = total l f + total m f := by
  induction l <;> simp [*] <;> grind

/-- Changes the variable of a sum. -/
@[simp] theorem total_map (l) (g : β → α) (f : α → Rat) :
    total (l.map g) f = total l fun x => f (g x) := by induction l <;> simp [*]

/-- Sums block by block. -/
@[simp] theorem total_flatMap (l) (g : β → List α) (f : α → Rat) :
    total (l.flatMap g) f = total l fun x => total (g x) f := by induction l <;> simp [*]

/-- A sum of equal terms. -/
@[simp] theorem total_const (l : List α) (c) : total l (fun _ => c) = l.length * c := by
  induction l <;> simp [*] <;> grind

/-- Sums add termwise. -/
theorem total_add (l) (f g : α → Rat) : total l (fun x => f x + g x) = total l f + total l g := by
  induction l <;> simp [*] <;> grind

/-- Sums subtract termwise. -/
theorem total_sub (l) (f g : α → Rat) : total l (fun x => f x - g x) = total l f - total l g := by
  induction l <;> simp [*] <;> grind

/-- Takes a factor out of a sum. -/
theorem total_mul (l) (c) (f : α → Rat) : total l (fun x => c * f x) = c * total l f := by
  induction l <;> simp [*] <;> grind

/-- Compares sums termwise. -/
theorem total_le {l} {f g : α → Rat} (h : ∀ x ∈ l, f x ≤ g x) : total l f ≤ total l g := by
  induction l <;> simp_all <;> grind

/-- The sign of a sum. -/
theorem total_nonneg {l} {f : α → Rat} (h : ∀ x ∈ l, 0 ≤ f x) : 0 ≤ total l f := by
  simpa using total_le h

/-- Rewrites the terms of a sum. -/
theorem total_congr {l} {f g : α → Rat} (h : ∀ x ∈ l, f x = g x) : total l f = total l g := by
  induction l <;> simp_all

/-- Reorders the terms of a sum. -/
theorem total_perm {l m} (h : l ~ m) (f : α → Rat) : total l f = total m f := by
  induction h <;> (try simp only [total_cons]) <;> grind

/-- Exchanges two sums. -/
theorem total_comm (l m) (f : α → β → Rat) :
    total l (fun x => total m (f x)) = total m fun y => total l (f · y) := by
  induction l <;> simp [*, total_add]

/-- Writes a sum over a part as a sum over the whole. -/
theorem total_filter (l : List α) (p f) :
    total (l.filter p) f = total l fun x => if p x then f x else 0 := by
  induction l with
  | nil => rfl
  | cons a l ih => cases e : p a <;> simp [e, ih, Rat.zero_add]

/-- A sum with no terms. -/
theorem sumFromTo_empty {a b} (h : b < a) (f) : sumFromTo a b f = 0 := by
  rw [sumFromTo, fromTo_empty h, total_nil]

/-- Splits off the last term. -/
theorem sumFromTo_succ {a b} (f) (h : a ≤ b + 1 := by omega) :
    sumFromTo a (b + 1) f = sumFromTo a b f + f (b + 1) := by
  simp [sumFromTo, fromTo_succ h, Rat.add_zero]

/-- Splits off the first term. -/
theorem sumFromTo_cons {a b} (f) (h : a ≤ b) : sumFromTo a b f = f a + sumFromTo (a + 1) b f := by
  rw [sumFromTo, fromTo_cons h, total_cons, sumFromTo]

/-- Splits a sum after its i-th term. -/
theorem sumFromTo_split {i n} (f) (h : i ≤ n) : sumFromTo 1 n f = sumFromTo 1 i f + sumFromTo (i + 1) n f := by
  induction i with
  | zero => exact (Rat.zero_add _).symm
  | succ i ih => rw [ih (by omega), sumFromTo_cons f h, sumFromTo_succ, Rat.add_assoc]

/-- Compares expectations termwise. -/
theorem mean_le {l} {f g : α → Rat} (h : ∀ x ∈ l, f x ≤ g x) : mean l f ≤ mean l g := by
  cases l with
  | nil => exact Rat.le_refl
  | cons a l => exact div_le_div (total_le h) (Rat.natCast_pos.2 (by simp))

/-- The expectation of what does not vary. -/
theorem mean_const {l : List α} {f c} (ne : l ≠ []) (h : ∀ x ∈ l, f x = c) : mean l f = c := by
  have := Rat.natCast_pos.2 (length_pos_iff.2 ne)
  rw [mean, total_congr h, total_const]; algebra

/-! ## Sums of natural numbers, for counting -/

/-- The sum of f(x) over the entries x of a list, written `∑ x ∈ l, f x`. -/
def sumOver (l : List α) (f : α → Nat) : Nat := (l.map f).sum

@[inherit_doc] notation "∑ " x:max " ∈ " l ", " b:67 => sumOver l (fun x => b)

/-- The empty sum. -/
@[simp] theorem sumOver_nil (f : α → Nat) : sumOver [] f = 0 := rfl

/-- Splits off the first term. -/
@[simp] theorem sumOver_cons (a l) (f : α → Nat) : sumOver (a :: l) f = f a + sumOver l f := rfl

/-- Carries a count over to the rationals. -/
theorem cast_sumOver (l) (f : α → Nat) : (sumOver l f : Rat) = total l fun x => f x := by
  induction l <;> simp [*]

/-- Splits a sum in two. -/
@[simp] theorem sumOver_append (l m) (f : α → Nat) :
    sumOver (l ++ m) f = sumOver l f + sumOver m f := by simp [sumOver]

/-- Changes the variable of a sum. -/
@[simp] theorem sumOver_map (l) (g : β → α) (f : α → Nat) :
    sumOver (l.map g) f = ∑ x ∈ l, f (g x) := by simp [sumOver, Function.comp_def]

/-- Sums block by block. -/
@[simp] theorem sumOver_flatMap (l) (g : β → List α) (f : α → Nat) :
    sumOver (l.flatMap g) f = ∑ x ∈ l, sumOver (g x) f := by induction l <;> simp [*]

/-- A sum of equal terms. -/
@[simp] theorem sumOver_const (l : List α) (c) : ∑ _x ∈ l, c = l.length * c := by
  induction l <;> simp [*] <;> grind

/-- Sums add termwise. -/
theorem sumOver_add (l) (f g : α → Nat) : ∑ x ∈ l, (f x + g x) = sumOver l f + sumOver l g := by
  induction l <;> simp [*] <;> grind

/-- Takes a factor out of a sum. -/
theorem sumOver_mul (l) (c) (f : α → Nat) : ∑ x ∈ l, c * f x = c * sumOver l f := by
  induction l <;> simp [*] <;> grind

/-- Compares sums termwise. -/
theorem sumOver_le {l} {f g : α → Nat} (h : ∀ x ∈ l, f x ≤ g x) : sumOver l f ≤ sumOver l g := by
  induction l <;> simp_all <;> grind

/-- Rewrites the terms of a sum. -/
theorem sumOver_congr {l} {f g : α → Nat} (h : ∀ x ∈ l, f x = g x) : sumOver l f = sumOver l g := by
  induction l <;> simp_all

/-- Exchanges two sums. -/
theorem sumOver_comm (l m) (f : α → β → Nat) :
    ∑ x ∈ l, ∑ y ∈ m, f x y = ∑ y ∈ m, ∑ x ∈ l, f x y := by induction l <;> simp [*, sumOver_add]

/-- Reorders the terms of a sum. -/
theorem sumOver_perm {l m} (h : l ~ m) (f : α → Nat) : sumOver l f = sumOver m f := (h.map f).sum_nat

/-- A sum is at least each of its terms. -/
theorem le_sumOver {l a} (h : a ∈ l) (f : α → Nat) : f a ≤ sumOver l f := by
  induction l <;> simp_all <;> grind

/-- A sum over a part is at most the sum over the whole. -/
theorem sumOver_subset {l m : List Nat} (h : l.Nodup) (hm : m.Nodup) (s : l ⊆ m) (f) :
    sumOver l f ≤ sumOver m f := by simp [sumOver_perm (split_subset h hm s)]

/-- A sum whose terms take two values. -/
theorem sumOver_ite (l : List α) (p : α → Bool) (a b) :
    ∑ x ∈ l, (if p x then a else b) = l.countP p * a + l.countP (!p ·) * b := by
  induction l with
  | nil => simp
  | cons x l ih => cases e : p x <;> simp [ih, e, Nat.add_mul] <;> omega

/-- A sum with at most one term that is not 0. -/
theorem sumOver_single_le {l : List Nat} (h : l.Nodup) (o : Option Nat) (c) :
    ∑ x ∈ l, (if o = some x then c else 0) ≤ c := by
  induction l with
  | nil => simp
  | cons a l ih =>
    by_cases e : o = some a
    · rw [sumOver_cons, sumOver_congr (g := fun _ => 0) (by grind)]; simp [e]
    · simp_all

/-- A sum whose first k terms are a, and whose others are b. -/
theorem sumOver_threshold (n k a b) :
    ∑ i ∈ range n, (if i < k then a else b) = min n k * a + (n - k) * b := by
  induction n with
  | zero => simp
  | succ n ih =>
    simp only [range_succ, sumOver_append, ih, sumOver_cons, sumOver_nil]
    split
    · rw [show min n k = n by omega, show min (n + 1) k = n + 1 by omega,
        show n + 1 - k = n - k by omega]; grind
    · rw [show min (n + 1) k = min n k by omega, show n + 1 - k = n - k + 1 by omega]; grind

/-- Sums, over the entry that is removed, a function of how many of each kind remain. -/
theorem sumOver_erase (L : List Nat) (p : Nat → Bool) (f : Nat → Nat → Nat) :
    ∑ a ∈ L, f ((L.erase a).countP p) ((L.erase a).countP (!p ·)) =
      L.countP p * f (L.countP p - 1) (L.countP (!p ·)) +
      L.countP (!p ·) * f (L.countP p) (L.countP (!p ·) - 1) := by
  rw [← sumOver_ite]
  refine sumOver_congr fun a m => ?_
  cases e : p a <;> simp [(perm_cons_erase m).countP_eq, e]

/-- The entries of the two kinds make up the list. -/
theorem countP_add_countP_not (L : List Nat) (p : Nat → Bool) :
    L.countP p + L.countP (!p ·) = L.length := by
  simpa using (length_eq_countP_add_countP p (l := L)).symm

end Feige
