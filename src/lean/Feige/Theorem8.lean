import Feige.Statements
import Feige.BalanceDirectProof
/-! # Theorem 8: Balance on the hard input

No algorithm loses less on Dₙ than the shortfall at a cut, and by the direct proof Balance loses no
more on any graph. So Balance is a best response, and its size is known. -/
namespace Feige
open List
variable {n r : Nat} {loads : Graph → Nat → Rat}

/-- A vertex that has dropped out keeps its load. -/
theorem load_frozen (legal : LegalLoads n loads) {a} (τ : List Nat) :
    ∀ L past, a ∉ L → loads (past ++ dropOut L τ) a = loads past a := by
  induction τ with
  | nil => simp [dropOut]
  | cons b τ ih => intro L past h; rw [dropOut, append_cons, ih _ _ (by grind), legal.edges _ _ _ h]

/-- The bound from any position with r + k active vertices L, summed over the orders of dropping
out. It follows the average load for k rounds, and counts each of the last r vertices as full. -/
theorem loads_bound (legal : LegalLoads n loads) (r k : Nat) :
    ∀ (L : List Nat) past, L.Nodup → L ⊆ fromTo 1 n → L.length = r + k →
    total (orders L) (fun τ => total L (loads (past ++ dropOut L τ))) ≤
      factorial (r + k) * (r + k - shortfall (r + k) r + k / (r + k) * total L (loads past)) := by
  induction k with
  | zero =>
    intro L past _ _ len
    refine Rat.le_trans (total_le fun τ _ => total_le fun v _ => legal.room _ v) ?_
    simp [len, shortfall]; grind
  | succ k ih =>
    intro L past h sub len
    have grows : total L (loads (past ++ [L])) ≤ total L (loads past) + 1 := by
      have := legal.unit past L
      simp only [total_perm (split_subset h nodup_fromTo sub), total_append] at this
      have := total_le (l := (fromTo 1 n).filter (· ∉ L)) fun v _ => legal.grows past L v
      algebra
    have share : (k / (r + k) : Rat) * (r + k) = k := by
      by_cases z : k = 0
      · simp [z, Rat.div_def]
      · exact Rat.div_mul_cancel (Rat.ne_of_gt (by simpa using Rat.natCast_pos.2 (show 0 < r + k by omega)))
    generalize (k / (r + k) : Rat) = c at *
    rw [total_perm (orders_by_head h (ne_nil_of_length_pos (by omega))), total_flatMap]
    generalize hx : loads (past ++ [L]) = x at *
    refine Rat.le_trans (total_le (g := fun a => factorial (r + k) *
      ((1 - c) * x a + (r + k - shortfall (r + k) r + c * total L x))) fun a m => ?_) ?_
    · have fewer : (L.erase a).length = r + k := by simp [m, len]
      have := ih (L.erase a) (past ++ [L]) (h.erase a) (erase_subset.trans sub) fewer
      have frozen := fun τ => load_frozen legal τ (L.erase a) (past ++ [L]) h.not_mem_erase
      simp only [total_map, dropOut, append_cons past L (dropOut _ _), total_perm (perm_cons_erase m),
        total_cons, frozen, total_add, total_const, length_orders, fewer, hx] at this ⊢
      algebra
    · have pos := succ_pos (r + k)
      refine le_of_same_gap (scale_le (factorial (r + k)) (scale_le _ grows (Rat.le_of_lt (succ_pos k)))
        Rat.natCast_nonneg) ?_
      simp only [total_mul, total_add, total_const, len, ← Nat.add_assoc, factorial_succ, shortfall,
        harmonic_succ, Rat.natCast_add, Rat.natCast_ofNat] at pos ⊢
      algebra

/-- Every fractional algorithm loses at least the shortfall on Dₙ. -/
theorem onDn_fractional_le (h : r ≤ n) (A) : onDn n (fractionalSize n A) ≤ n - shortfall n r := by
  obtain ⟨k, rfl⟩ := Nat.exists_eq_add_of_le h
  have := loads_bound A.legal r k (fromTo 1 (r + k)) [] nodup_fromTo (Subset.refl _) (by simp)
  rw [onDn, mean, length_permutations, div_le_iff (factorial_pos _),
    total_congr fun τ hτ => by rw [graphOfDn_eq hτ]]
  simpa [funext A.legal.start, Rat.add_zero, Rat.mul_comm, permutations, fractionalSize, sumFromTo] using this

/-- Two scores that agree on Gₙ agree on Dₙ. -/
theorem onDn_congr {f g} (h : ∀ G, InGn n G → f G = g G) : onDn n f = onDn n g :=
  congrArg (· / _) (total_congr fun _ hτ => h _ (graphOfDn_inGn hτ))

/-- Balance's size on Dₙ. -/
theorem IsCut.balanceOnDn_eq (cut : IsCut n r) : balanceOnDn n = n - shortfall n r := by
  obtain ⟨A, same⟩ := balance_fractional n
  refine Rat.le_antisymm ?_ (le_onDn fun G hG => balanceOn_ge hG cut)
  rw [balanceOnDn, ← onDn_congr fun G hG => same G hG.1.1]
  exact onDn_fractional_le cut.1 A

/-- Balance is a best fractional response to Dₙ. -/
theorem balance_isBestOnDn (pos : 1 ≤ n) : IsFractionalBestOnDn n (balanceOnDn n) := by
  obtain ⟨A, same⟩ := balance_fractional n
  obtain ⟨r, -, cut⟩ := exists_cut pos
  refine ⟨⟨.sure A, by rw [expectedSize_sure]; exact onDn_congr fun G hG => same G hG.1.1⟩, ?_⟩
  rintro _ ⟨B, rfl⟩
  exact cut.balanceOnDn_eq ▸ onDn_expectedSize_le (onDn_fractional_le cut.1) B

/-- The number k of the theorem exists. -/
theorem exists_fullRounds (pos : 1 ≤ n) : ∃ k, IsFullRounds n k := by
  have first : 1 ∈ (fromTo 1 n).filter fun k => harmonic n - harmonic (n - k) ≤ 1 := by
    have step := harmonic_sub (i := 0) pos
    have := div_le_div_left (a := 1) (b := 1) (c := n) (by decide) (by decide) (Rat.natCast_le_natCast.2 pos)
    simp [pos] at step ⊢; grind
  obtain ⟨k, mem, most⟩ := exists_max (fun k : Nat => k) (ne_nil_of_mem first)
  exact ⟨k, by simpa [and_assoc] using mem, fun j h => Rat.natCast_le_natCast.1 (most j (by simpa [and_assoc] using h))⟩

/-- After k full rounds comes a cut. -/
theorem IsFullRounds.isCut {k} (h : IsFullRounds n k) : IsCut n (n - k) := by
  have ⟨⟨_, _, low⟩, most⟩ := h
  rcases e : n - k with _ | r <;> rw [e] at low
  · exact ⟨by omega, low, by simp; decide⟩
  · refine (isCut_or_next (by omega) low).resolve_right fun next => ?_
    have := most (k + 1) ⟨by omega, by omega, by rw [show n - (k + 1) = r by omega]; exact Rat.le_of_lt next⟩
    omega

/-- Theorem 8, the exact formula. -/
theorem balance_exact : Statement.balance_exact := fun n pos => by
  obtain ⟨k, h⟩ := exists_fullRounds pos
  have sum (k) (le : k ≤ n) : sumFromTo 1 k (fun i => 1 / (n - i + 1)) = harmonic n - harmonic (n - k) := by
    induction k with
    | zero => exact Rat.sub_self.symm
    | succ k ih =>
      rw [sumFromTo_succ, ih (by omega), harmonic_sub le, cast_succ, show (n - (k + 1) + 1 : Rat) = n - k by algebra]
      algebra
  refine ⟨k, h, ?_⟩
  rw [h.isCut.balanceOnDn_eq, sum k h.1.2.1, shortfall, cast_sub h.1.2.1]; algebra

/-- Theorem 8, the asymptotic formula, with the constant 3. -/
theorem balance_asymptotic : Statement.balance_asymptotic := by
  refine ⟨3, fun n pos => ?_⟩
  obtain ⟨r, r1, cut⟩ := exists_cut pos
  have n0 : (0 : Rat) < n := Rat.natCast_pos.2 pos
  obtain ⟨c, hc, c0, c1⟩ := exists_reciprocal (b := 1) (x := r) (by decide) (Rat.natCast_le_natCast.2 r1)
  have large : (n : Rat) ≤ (5 * r : Nat) := Rat.natCast_le_natCast.2 (by have := cut.large r1; omega)
  have small : c / 5 ≤ 1 / n := (le_div_iff n0).2 (le_of_same_gap (scale_le (c / 5) large) (by simp; algebra))
  refine (cut.estimate r1 hc).imp fun e lo _ bounds => ?_
  have := scale_le c c1
  rw [abs_of_nonneg (one_div_nonneg n0), abs_le, cut.balanceOnDn_eq,
    show (1 - 1 / e) * n + 1 / 2 - 1 / (2 * e) = n + 1 / 2 - (n + 1 / 2) / e by clear bounds small; algebra]
  generalize (n + 1 / 2) / e = x at *; generalize 1 / (n : Rat) = y at *
  clear hc; algebra

/-- Theorem 8, optimality. -/
theorem balance_best_on_dn : Statement.balance_best_on_dn := fun _ pos => ⟨_, balance_isBestOnDn pos, rfl⟩

end Feige
