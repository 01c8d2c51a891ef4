import Feige.Theorem1
import Feige.Theorem3
import Feige.Theorem7
/-! # Corollary 4: the competitive ratio -/
namespace Feige

/-- Anything between Ranking's guarantee and Balance's size on Dₙ is squeezed. -/
theorem squeeze {n : Nat} {guarantee x} (pos : 1 ≤ n) (h : IsRankingGuarantee n guarantee)
    (lower : guarantee ≤ x) (upper : x ≤ balanceOnDn n) : AtE fun e =>
    1 - 1 / e ≤ x / n ∧ x / n ≤ balanceOnDn n / n ∧ balanceOnDn n / n ≤ 1 - 1 / e + 1 / (e * n) := by
  obtain ⟨G, hG, rfl⟩ := h.1
  have n0 : (0 : Rat) < n := Rat.natCast_pos.2 pos
  refine ((rankingOn_ge hG).and (balanceOnDn_le_constant pos)).imp fun e _ _ ⟨below, above⟩ => ?_
  refine ⟨(le_div_iff n0).2 (Rat.le_trans below lower), div_le_div upper n0, (div_le_iff n0).2 ?_⟩
  exact le_of_same_gap above (by rw [Rat.div_def 1 (e * n), Rat.inv_mul_rev]; algebra)

/-- Corollary 4, for the values of the games. -/
theorem ratio_squeeze : Statement.ratio_squeeze := fun n pos => by
  obtain ⟨guarantee, h⟩ := exists_guarantee n (rankingOn n)
  obtain ⟨x, value, upper⟩ := value_le_rankingOnDn n
  obtain ⟨A, same⟩ := ranking_randomised n
  exact ⟨x, value, _, balance_isValue pos,
    squeeze pos h (value.2 _ ⟨A, same ▸ h⟩) (Rat.le_trans upper (rankingOnDn_le_balanceOnDn pos))⟩

/-- Corollary 4, for Ranking and Dₙ. -/
theorem ranking_and_dn_optimal : Statement.ranking_and_dn_optimal := fun n pos =>
  have ⟨guarantee, h⟩ := exists_guarantee n (rankingOn n)
  ⟨guarantee, h, _, balance_isBestOnDn pos,
    squeeze pos h Rat.le_refl (Rat.le_trans h.le_onDn (rankingOnDn_le_balanceOnDn pos))⟩

end Feige
