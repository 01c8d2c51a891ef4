import Feige.Theorem8
/-! # Theorem 7: Balance is optimal for every n

This follows the direct proof, and uses none of Propositions 9 to 13. -/
namespace Feige
variable {n : Nat}

/-- Balance does at least as well on every graph in Gₙ as on Dₙ. -/
theorem balanceOnDn_le {G} (pos : 1 ≤ n) (hG : InGn n G) : balanceOnDn n ≤ balanceOn n G :=
  have ⟨_, _, cut⟩ := exists_cut pos
  cut.balanceOnDn_eq ▸ balanceOn_ge hG cut

/-- So it guarantees just what it averages on Dₙ. -/
theorem balance_isGuarantee (pos : 1 ≤ n) : IsBalanceGuarantee n (balanceOnDn n) := by
  obtain ⟨x, h⟩ := exists_guarantee n (balanceOn n)
  rwa [Rat.le_antisymm (h.ge fun _ => balanceOnDn_le pos) h.le_onDn]

/-- No algorithm guarantees more, as none averages more on Dₙ. -/
theorem balance_isValue (pos : 1 ≤ n) : IsFractionalValue n (balanceOnDn n) := by
  obtain ⟨A, same⟩ := balance_fractional n
  obtain ⟨⟨W, hW, worst⟩, -⟩ := balance_isGuarantee pos
  refine ⟨⟨.sure A, ?_⟩, fun y ⟨B, h⟩ => Rat.le_trans h.le_onDn ((balance_isBestOnDn pos).2 _ ⟨B, rfl⟩)⟩
  rw [expectedSize_sure]
  exact ⟨⟨W, hW, (same W hW.1.1).trans worst⟩, fun _ ⟨G, hG, e⟩ => e ▸ same G hG.1.1 ▸ balanceOnDn_le pos hG⟩

/-- Theorem 7, the value of the fractional game. -/
theorem balance_optimal : Statement.balance_optimal := fun _ pos => ⟨_, balance_isValue pos, rfl⟩

/-- Theorem 7, the guarantee. -/
theorem balance_guarantee : Statement.balance_guarantee :=
  have ⟨C, near⟩ := balance_asymptotic
  ⟨C, fun n pos => ⟨_, balance_isGuarantee pos, near n pos⟩⟩

end Feige
