import Feige.Proposition2
import Feige.Theorem8
/-! # Theorem 3: no algorithm beats 1 − 1/e by more than a constant -/
namespace Feige
variable {n : Nat}

/-- Fractions can imitate Ranking, so it does no better on Dₙ than Balance. -/
theorem rankingOnDn_le_balanceOnDn (pos : 1 ≤ n) : rankingOnDn n ≤ balanceOnDn n := by
  obtain ⟨A, same⟩ := (ranking_isBestOnDn n).1
  refine same ▸ onDn_expectedSize_le (fun A => ?_) A
  obtain ⟨B, imitates⟩ := exists_imitation n A
  refine (balance_isBestOnDn pos).2 _ ⟨.sure B, ?_⟩
  rw [expectedSize_sure]; exact onDn_congr fun G hG => imitates G hG.1

/-- Up to n = 11, where the estimate is too rough, the kernel computes the shortfalls. -/
theorem shortfall_small : ∀ n ∈ fromTo 1 11, ∃ j ∈ fromTo 1 4, (n - 1) / (27 / 10) ≤ shortfall n j := by
  decide +kernel

/-- The constant 1/e serves for every n. -/
theorem balanceOnDn_le_constant (pos : 1 ≤ n) : AtE fun e => balanceOnDn n ≤ (1 - 1 / e) * n + 1 / e := by
  obtain ⟨r, r1, cut⟩ := exists_cut pos
  suffices h : AtE fun e => (n - 1) / e ≤ shortfall n r from
    h.imp fun e _ _ h => le_of_same_gap h (by rw [cut.balanceOnDn_eq]; algebra)
  by_cases small : n ≤ 11
  · obtain ⟨j, -, computed⟩ := shortfall_small n (mem_fromTo.2 ⟨pos, small⟩)
    have n1 := (Rat.le_iff_sub_nonneg 1 n).1 (Rat.natCast_le_natCast.2 pos)
    exact .of_bounds fun e lo _ =>
      Rat.le_trans (div_le_div_left n1 (by decide +kernel) lo) (Rat.le_trans computed (cut.peak j))
  · obtain ⟨c, hc, c0, c1⟩ := exists_reciprocal (b := 4) (x := r) (by decide)
      (Rat.natCast_le_natCast.2 (show 4 ≤ r by have := cut.large r1; omega))
    refine (cut.estimate r1 hc).imp fun e _ hi ⟨_, bound⟩ => ?_
    have := scale_le c c1
    have spare := div_le_div_left (a := 1) (by decide) (by algebra) hi
    simp only [Rat.div_def _ e] at bound spare ⊢
    generalize e⁻¹ = x at *; clear hc; algebra

/-- Theorem 3. -/
theorem upper_bound : Statement.upper_bound := by
  refine ⟨1, fun n pos => ⟨_, ranking_isBestOnDn n, _, balance_isBestOnDn pos, ?_⟩⟩
  refine (balanceOnDn_le_constant pos).imp fun e _ _ h => ⟨rankingOnDn_le_balanceOnDn pos, ?_⟩
  have := div_le_div_left (a := 1) (b := 1) (c := e) (by decide) (by decide) (by algebra)
  rw [abs_of_nonneg (by decide)]; generalize 1 / e = x at *; algebra

end Feige
