import Feige.Definitions
/-!
# The statements

`npm run test:proofs` prints this file from the formulas on the pages. Edit those, and not this.
-/
namespace Feige

/-- The formula `ordered-worst-graph`. -/
def Statement.ordered_worst_graph : Prop :=
  ∀ n : Nat, 1 ≤ n →
  ∃ x1, IsLeastOnOrdered n x1 ∧
  ∃ x2, IsBalanceGuarantee n x2 ∧
  (x1 : Rat) = x2

/-- The formula `averaging-at-most-balance`. -/
def Statement.averaging_at_most_balance : Prop :=
  ∀ n : Nat, 1 ≤ n →
  ∀ G : Graph, IsOrdered n G →
  (averagingOn n G : Rat) ≤ balanceOn n G

/-- The formula `averaging-on-monotone`. -/
def Statement.averaging_on_monotone : Prop :=
  ∀ n : Nat, 1 ≤ n →
  (averagingOn n (monotoneG n) : Rat) = balanceOn n (monotoneG n)

/-- The formula `averaging-forgets`. -/
def Statement.averaging_forgets : Prop :=
  ∀ n : Nat, 1 ≤ n →
  ∀ G : Graph, IsNormal n G →
  (averagingOn n G : Rat) = averagingOn n (monotoneG n)

/-- The formula `backward-edges-help`. -/
def Statement.backward_edges_help : Prop :=
  ∀ n : Nat, 2 ≤ n →
  ∀ G : Graph, HasDiagonal n G →
  (lastBackward n G : Rat) ≥ 1 →
  (balanceOn n (pruned n G) : Rat) ≤ balanceOn n G

/-- The formula `load-is-final`. -/
def Statement.load_is_final : Prop :=
  ∀ n : Nat, 2 ≤ n →
  ∀ G : Graph, IsTriangular n G →
  ∀ j : Nat, 1 ≤ j → j ≤ n →
  ∀ i : Nat, j + 1 ≤ i → i ≤ n →
  (load n G i j : Rat) = load n G j j

/-- The formula `balance-optimal`. -/
def Statement.balance_optimal : Prop :=
  ∀ n : Nat, 1 ≤ n →
  ∃ x1, IsFractionalValue n x1 ∧
  (x1 : Rat) = balanceOnDn n

/-- The formula `balance-guarantee`. -/
def Statement.balance_guarantee : Prop :=
  ∃ C : Rat,
  ∀ n : Nat, 1 ≤ n →
  ∃ x1, IsBalanceGuarantee n x1 ∧
  AtE fun e =>
  abs ((x1 : Rat) - ((1 - 1 / e) * n + 1 / 2 - 1 / (2 * e))) ≤ C * abs (1 / n)

/-- The formula `ranking-exact`. -/
def Statement.ranking_exact : Prop :=
  ∀ n : Nat, 1 ≤ n →
  (rankingOnDn n : Rat) = (factorial (n + 1) - derangements (n + 1) - derangements n) / factorial n

/-- The formula `ranking-asymptotic`. -/
def Statement.ranking_asymptotic : Prop :=
  ∃ C : Rat,
  ∀ n : Nat, 1 ≤ n →
  AtE fun e =>
  abs ((rankingOnDn n : Rat) - ((1 - 1 / e) * n + 1 - 2 / e)) ≤ C * abs (1 / factorial n)

/-- The formula `ranking-lower-bound`. -/
def Statement.ranking_lower_bound : Prop :=
  ∀ n : Nat, 1 ≤ n →
  ∀ G : Graph, InGn n G →
  AtE fun e =>
  (rankingOn n G : Rat) ≥ (1 - 1 / e) * n

/-- The formula `ratio-squeeze`. -/
def Statement.ratio_squeeze : Prop :=
  ∀ n : Nat, 1 ≤ n →
  ∃ x1, IsValue n x1 ∧
  ∃ x2, IsFractionalValue n x2 ∧
  AtE fun e =>
  (1 - 1 / e : Rat) ≤ x1 / n ∧
  (x1 / n : Rat) ≤ x2 / n ∧
  (x2 / n : Rat) ≤ 1 - 1 / e + 1 / (e * n)

/-- The formula `ranking-and-dn-optimal`. -/
def Statement.ranking_and_dn_optimal : Prop :=
  ∀ n : Nat, 1 ≤ n →
  ∃ x1, IsRankingGuarantee n x1 ∧
  ∃ x2, IsFractionalBestOnDn n x2 ∧
  AtE fun e =>
  (1 - 1 / e : Rat) ≤ x1 / n ∧
  (x1 / n : Rat) ≤ x2 / n ∧
  (x2 / n : Rat) ≤ 1 - 1 / e + 1 / (e * n)

/-- The formula `ranking-optimal-on-dn`. -/
def Statement.ranking_optimal_on_dn : Prop :=
  ∀ n : Nat, 1 ≤ n →
  ∃ x1, IsBestOnDn n x1 ∧
  (rankingOnDn n : Rat) = x1

/-- The formula `dn-bounds-game`. -/
def Statement.dn_bounds_game : Prop :=
  ∀ n : Nat, 1 ≤ n →
  ∃ x1, IsBestOnDn n x1 ∧
  ∃ x2, IsValue n x2 ∧
  (x1 : Rat) ≥ x2

/-- The formula `upper-bound`. -/
def Statement.upper_bound : Prop :=
  ∃ C : Rat,
  ∀ n : Nat, 1 ≤ n →
  ∃ x1, IsBestOnDn n x1 ∧
  ∃ x2, IsFractionalBestOnDn n x2 ∧
  AtE fun e =>
  (x1 : Rat) ≤ x2 ∧
  (x2 : Rat) ≤ (1 - 1 / e) * n + C * abs (1)

/-- The formula `balance-exact`. -/
def Statement.balance_exact : Prop :=
  ∀ n : Nat, 1 ≤ n →
  ∃ x1, IsFullRounds n x1 ∧
  (balanceOnDn n : Rat) = x1 + (n - x1) * (1 - sumFromTo 1 x1 (fun i => 1 / (n - i + 1)))

/-- The formula `balance-asymptotic`. -/
def Statement.balance_asymptotic : Prop :=
  ∃ C : Rat,
  ∀ n : Nat, 1 ≤ n →
  AtE fun e =>
  abs ((balanceOnDn n : Rat) - ((1 - 1 / e) * n + 1 / 2 - 1 / (2 * e))) ≤ C * abs (1 / n)

/-- The formula `balance-best-on-dn`. -/
def Statement.balance_best_on_dn : Prop :=
  ∀ n : Nat, 1 ≤ n →
  ∃ x1, IsFractionalBestOnDn n x1 ∧
  (x1 : Rat) = balanceOnDn n

end Feige
