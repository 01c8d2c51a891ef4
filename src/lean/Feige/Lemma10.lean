import Feige.Theorem7
import Feige.MonotoneGraph
/-! # Lemma 10: some worst graph is ordered

No exchanges are needed here. By the direct proof MonotoneG is a worst graph, and it is ordered. -/
namespace Feige
open List
variable {n r : Nat}

/-- On MonotoneG, Balance loses at least the shortfall. -/
theorem balanceOn_monotone_le (h : r ≤ n) : balanceOn n (monotoneG n) ≤ n - shortfall n r := by
  have early (k) (le : k ≤ n) : sumFromTo 1 k (commonLevel n) ≤ k - shortfall n (n - k) := by
    induction k with
    | zero => simp [sumFromTo_empty, shortfall, Rat.sub_self]
    | succ k ih =>
      have ih := ih (by omega)
      have := mul_harmonic_succ (n - (k + 1))
      have : commonLevel n (k + 1) ≤ harmonic n - harmonic (n - (k + 1)) := Std.min_le_right
      rw [show n - k = n - (k + 1) + 1 by omega] at ih
      rw [sumFromTo_succ]
      simp only [shortfall, cast_succ] at ih ⊢
      generalize n - (k + 1) = r at *; algebra
  have early := early (n - r) (by omega)
  have late := total_le (l := fromTo (n - r + 1) n) (f := commonLevel n) (g := fun _ => 1) fun _ _ => Std.min_le_left
  rw [Nat.sub_sub_self h, cast_sub h] at early
  rw [total_const, length_fromTo, show n + 1 - (n - r + 1) = r by omega, ← sumFromTo] at late
  rw [balanceOn_monotone, sumFromTo_split _ (Nat.sub_le n r)]; algebra

/-- MonotoneG is a worst graph for Balance. -/
theorem monotone_worst (pos : 1 ≤ n) : balanceOn n (monotoneG n) = balanceOnDn n :=
  have ⟨_, _, cut⟩ := exists_cut pos
  Rat.le_antisymm (cut.balanceOnDn_eq ▸ balanceOn_monotone_le cut.1)
    (balanceOnDn_le pos (monotone_triangular n).1.inGn)

/-- Lemma 10. -/
theorem ordered_worst_graph : Statement.ordered_worst_graph := fun n pos =>
  ⟨_, ⟨⟨_, monotone_ordered n, monotone_worst pos⟩, fun _ ⟨_, h, e⟩ => e ▸ balanceOnDn_le pos h.1.1.inGn⟩,
    _, balance_isGuarantee pos, rfl⟩

end Feige
