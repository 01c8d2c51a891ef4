import Feige.AveragingProcess
/-! # Proposition 12: on MonotoneG, averaging is Balance -/
namespace Feige

/-- The active tanks of MonotoneG fill together, so its credits are the common levels. -/
theorem averagingOn_monotone (n) : averagingOn n (monotoneG n) = sumFromTo 1 n (commonLevel n) := by
  refine (monotone_ordered n).averagingOn_eq fun i hi => Decidable.or_iff_not_imp_left.2 fun full j hj => ?_
  have ⟨_, iLe⟩ := mem_fromTo.1 hi
  rw [load_monotone iLe hi, Nat.min_self] at full
  rw [load_monotone iLe (by grind), Nat.min_eq_left (mem_fromTo.1 hj).1]
  exact Rat.le_antisymm Std.min_le_left (Rat.not_lt.1 full)

/-- Proposition 12. -/
theorem averaging_on_monotone : Statement.averaging_on_monotone :=
  fun n _ => (averagingOn_monotone n).trans (balanceOn_monotone n).symm

end Feige
