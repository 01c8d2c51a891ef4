import Feige.AveragingProcess
/-! # Proposition 11: averaging earns no more than Balance -/
namespace Feige

/-- Proposition 11. No credit exceeds the levelled height, and by the ledger of the last round
those heights add up to Balance's size. -/
theorem averaging_at_most_balance : Statement.averaging_at_most_balance := fun n _ G h => by
  have all := ledger G (Nat.le_refl n)
  rw [Rat.sub_self, Rat.zero_mul, Rat.add_zero] at all
  exact Rat.le_trans (total_le fun i hi => h.credit_eq hi ▸ Std.min_le_right) (Std.le_of_eq all)

end Feige
