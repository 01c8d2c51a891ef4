import Feige.Theorem6
import Feige.GameValue
/-! # Proposition 2: on the hard input, greed is optimal

By induction on the rounds, no algorithm beats the solution of Ranking's Markov chain, from any
position. The induction covers algorithms that pass, so it needs no reduction to greedy ones. -/
namespace Feige
open List

/-- The bound from any position, with m active vertices L, summed over the orders of dropping out. -/
theorem play_bound (A m) : ∀ (L : List Nat) past sold, L.Nodup → L.length = m →
    ∑ τ ∈ orders L, (play A past sold (dropOut L τ)).length
      + table (L.countP (!sold.contains ·)) (L.countP sold.contains + 1)
      ≤ factorial (m + 1) + factorial m * sold.length := by
  induction m with
  | zero =>
    intro L _ _ _ e
    simp [length_eq_zero_iff.1 e, orders, dropOut, play, table, subfactorial, factorial, Nat.add_comm]
  | succ m ih =>
    intro L past sold h len
    have later (s : List Nat) :
        ∑ a ∈ L, ∑ τ ∈ orders (L.erase a), (play A (past ++ [L]) s (dropOut (L.erase a) τ)).length
        + table (L.countP (!s.contains ·) + 1) (L.countP s.contains)
        ≤ (m + 1) * factorial (m + 1) + factorial (m + 1) * s.length := by
      have := sumOver_le fun a (ha : a ∈ L) => ih (L.erase a) (past ++ [L]) s (h.erase a) (by simp [ha, len])
      rw [sumOver_add, sumOver_const, len, sumOver_erase L s.contains fun z y => table y (z + 1),
        Nat.mul_add, ← Nat.mul_assoc, ← factorial.eq_2] at this
      rw [table_step]
      cases e : L.countP s.contains <;> simpa [e] using this
    rw [factorial, Nat.succ_mul, sum_orders_by_head h (by grind)]
    simp only [dropOut, play]
    cases move : (A past sold L).filter fun v => v ∈ L ∧ v ∉ sold with
    | some v =>
      have legal : v ∈ L ∧ v ∉ sold := by simpa using (Option.filter_eq_some_iff.1 move).2
      have more : L.countP (v :: sold).contains = L.countP sold.contains + 1 := by
        simp only [(perm_cons_erase legal.1).countP_eq, countP_cons]
        rw [countP_congr (q := sold.contains) (by grind)]; simp [legal.2]
      have fewer : L.countP (!sold.contains ·) = L.countP (!(v :: sold).contains ·) + 1 := by
        have := countP_add_countP_not L sold.contains; have := countP_add_countP_not L (v :: sold).contains; omega
      have := later (v :: sold)
      rw [length_cons, Nat.mul_succ] at this
      simp only [fewer, ← more]; omega
    | none =>
      have := later sold
      have few := table_le (L.countP (!sold.contains ·)) (L.countP sold.contains)
      rw [Nat.add_comm, countP_add_countP_not, len] at few
      simp only [table]; omega

/-- No algorithm, with coins or without, does better on Dₙ than Ranking. -/
theorem onDn_le_ranking (n A) : onDn n (expectedSize matchingSize A) ≤ rankingOnDn n := by
  refine onDn_expectedSize_le (fun A => ?_) A
  have bound := Rat.natCast_le_natCast.2 (play_bound A n (fromTo 1 n) [] [] nodup_fromTo (by simp))
  rw [countP_eq_length.2 (by simp), countP_eq_zero.2 (by simp), Rat.natCast_add, cast_sumOver] at bound
  rw [rankingOnDn_eq, onDn, mean, length_permutations, total_congr fun τ hτ => by rw [graphOfDn_eq hτ]]
  exact div_le_div (Rat.le_sub_iff.2 (by simpa [permutations, matchingSize] using bound)) (factorial_pos n)

/-- Ranking is a best response to Dₙ. -/
theorem ranking_isBestOnDn (n) : IsBestOnDn n (rankingOnDn n) :=
  have ⟨A, h⟩ := ranking_randomised n
  ⟨⟨A, congrArg _ h⟩, fun _ ⟨B, e⟩ => e ▸ onDn_le_ranking n B⟩

/-- The game has a value, and Dₙ bounds it. -/
theorem value_le_rankingOnDn (n) : ∃ x, IsValue n x ∧ x ≤ rankingOnDn n :=
  have ⟨x, h⟩ := exists_value (onDn_le_ranking n)
  have ⟨A, guarantee⟩ := h.1
  ⟨x, h, Rat.le_trans guarantee.le_onDn (onDn_le_ranking n A)⟩

/-- Proposition 2, the equality. -/
theorem ranking_optimal_on_dn : Statement.ranking_optimal_on_dn :=
  fun n _ => ⟨_, ranking_isBestOnDn n, rfl⟩

/-- Proposition 2, the bound on the value of the game. -/
theorem dn_bounds_game : Statement.dn_bounds_game :=
  fun n _ => ⟨_, ranking_isBestOnDn n, value_le_rankingOnDn n⟩

end Feige
