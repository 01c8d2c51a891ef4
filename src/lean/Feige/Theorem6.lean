import Feige.Statements
import Feige.Ranking
import Feige.Derangements
/-! # Theorem 6: the exact size of Ranking's matching

On MonotoneG, Ranking always sells the best-ranked exposed active vertex, so the sold ones are a
prefix of the rank order. The length of that prefix is a Markov chain, and the chain's recurrence
is that of Euler's difference table. -/
namespace Feige
open List

/-- MonotoneG on the vertices L: each arrival sees one vertex fewer, from the front. -/
def tails : List Nat → Graph
  | [] => []
  | a :: L => (a :: L) :: tails L

/-- Its arrivals see only vertices of L. -/
theorem tails_subset {L u} (h : u ∈ tails L) : u ⊆ L := by induction L <;> grind [tails]

/-- To Ranking, a graph of Dₙ is MonotoneG on the vertices τ. -/
theorem sales_dropOut {L τ} (p : τ ~ L) (π) : sales (dropOut L τ) π = sales (tails τ) π := by
  induction τ generalizing L π with
  | nil => rfl
  | cons a τ ih => simp only [dropOut, tails, sales, ← p.mem_iff, ih (cons_perm_iff_perm_erase.1 p).2]

/-- The vertex that drops out was among the sold ones. -/
theorem drop_insertAt_of_le {i z a} {π : List Nat} (h : i ≤ z) (hz : z ≤ π.length) :
    (insertAt i a π).drop (z + 1) = π.drop z := by
  have l : (π.take i).length = i := length_take_of_le (by omega)
  rw [insertAt, drop_append, l, drop_of_length_le (by omega), Nat.succ_sub h, drop_succ_cons, drop_drop,
    Nat.add_sub_cancel' h, nil_append]

/-- The vertex that drops out was among the exposed ones. -/
theorem drop_insertAt_of_ge {i z a} {π : List Nat} (h : z ≤ i) (hi : i ≤ π.length) :
    (insertAt i a π).drop z = insertAt (i - z) a (π.drop z) := by
  simp only [insertAt, drop_append, drop_take, drop_drop, length_take_of_le hi, Nat.sub_eq_zero_of_le h,
    Nat.add_sub_cancel' h, drop_zero]

/-- One step of the Markov chain, when the best z of the active vertices are already sold. -/
theorem chain_step {a L z} (h : a ∉ L) (hz : z ≤ L.length) :
    ∑ π ∈ orders (a :: L), sales (tails (a :: L)) (π.drop z) = factorial (L.length + 1)
      + ((z + 1) * ∑ π ∈ orders L, sales (tails L) (π.drop z)
      + (L.length - z) * ∑ π ∈ orders L, sales (tails L) (π.drop (z + 1))) := by
  have sells : ∀ π ∈ orders (a :: L),
      sales (tails (a :: L)) (π.drop z) = 1 + sales (tails L) (π.drop (z + 1)) := by
    intro π hπ
    have p := mem_orders.1 hπ
    have lt : z < π.length := by grind [p.length_eq]
    have : π[z] ∈ a :: L := p.mem_iff.1 (getElem_mem lt)
    rw [drop_eq_getElem_cons lt, tails, sales, any_cons, eraseP_cons, decide_eq_true this]; rfl
  rw [sumOver_congr sells, sumOver_add, sumOver_const, length_orders, sum_orders_by_place,
    ← sumOver_mul, ← sumOver_mul, ← sumOver_add, Nat.mul_one]
  congr 1
  refine sumOver_congr fun π hπ => ?_
  have := (mem_orders.1 hπ).length_eq
  rw [sumOver_congr (g := fun i => if i < z + 1 then sales (tails L) (π.drop z)
    else sales (tails L) (π.drop (z + 1))), sumOver_threshold]
  · congr 2 <;> omega
  · intro i hi
    split
    · rw [drop_insertAt_of_le (by omega) (by omega)]
    · rw [drop_insertAt_of_ge (by omega) (by grind), sales_insertAt fun u hu m => h (tails_subset hu m)]

/-- The chain stops when every active vertex is sold. -/
theorem chain_end {L z} (G) (h : L.length ≤ z) : ∑ π ∈ orders L, sales G (π.drop z) = 0 := by
  rw [sumOver_congr (g := fun _ => 0)]; simp
  intro π hπ; simp [drop_eq_nil_of_le ((mem_orders.1 hπ).length_eq ▸ h)]

/-- The chain solved, from y exposed and z sold active vertices. -/
theorem chain_solved {L : List Nat} (h : L.Nodup) (y z) (e : y + z = L.length) :
    ∑ π ∈ orders L, sales (tails L) (π.drop z) + table y (z + 1) = factorial (L.length + 1) := by
  induction L generalizing y z with
  | nil =>
    obtain ⟨rfl, rfl⟩ : y = 0 ∧ z = 0 := by simpa using e
    rfl
  | cons a L ih =>
    have ih := ih (nodup_cons.1 h).2
    rw [length_cons] at *
    rcases y with _ | y
    · rw [chain_end _ (by grind), table_zero]; grind
    · rw [chain_step (nodup_cons.1 h).1 (by omega), table_step, show L.length - z = y by omega,
        factorial.eq_2 (L.length + 1)]
      have := ih y z (by omega)
      rcases y with _ | y
      · grind
      · have := ih y (z + 1) (by omega); grind

/-- Ranking's expected size on Dₙ, by the table. -/
theorem rankingOnDn_eq (n) : rankingOnDn n = (factorial (n + 1) - table n 1 : Rat) / factorial n := by
  refine mean_permutations fun τ hτ => ?_
  have p := mem_orders.1 hτ
  have solved := chain_solved (p.symm.nodup nodup_fromTo) n 0 (by simp [p.length_eq])
  simp only [drop_zero, p.length_eq, length_fromTo, Nat.add_sub_cancel, Nat.zero_add] at solved
  rw [rankingOn_eq, graphOfDn_eq hτ, funext (sales_dropOut p), permutations,
    sumOver_perm (orders_perm nodup_fromTo p.symm), ← solved, Rat.natCast_add, Rat.add_sub_cancel]

/-- The remainder in the asymptotic formula. -/
theorem rankingOnDn_near (n : Nat) :
    AtE fun e => abs (rankingOnDn n - ((1 - 1 / e) * n + 1 - 2 / e)) ≤ 4 / factorial n := by
  refine (subfactorial_near (n + 2)).imp fun e lo _ near => ?_
  have pos := factorial_pos n
  have n0 := @Rat.natCast_nonneg n
  have one : 1 ≤ e * (n + 1) := by have := scale_le e n0; algebra
  generalize hR : rankingOnDn n - _ = R
  have same : e * (n + 1) * (R * factorial n) = factorial (n + 2) - subfactorial (n + 2) * e := by
    have : e ≠ 0 := by algebra
    have := Rat.ne_of_gt pos
    simp only [← hR, rankingOnDn_eq, table, factorial_succ, subfactorial, Rat.natCast_add, Rat.natCast_mul,
      Rat.natCast_ofNat]
    algebra
  rw [← same, abs_le] at near
  rw [le_div_iff pos]; clear same hR
  by_cases sign : 0 ≤ R
  · have := scale_le _ one (Rat.mul_nonneg sign (Rat.le_of_lt pos))
    rw [show abs R = R by grind only [abs, Rat.max_def]]; algebra
  · have := scale_le _ one (Rat.mul_nonneg (a := -R) (by algebra) (Rat.le_of_lt pos))
    rw [show abs R = -R by grind only [abs, Rat.max_def]]; algebra

/-- Theorem 6, the exact formula. -/
theorem ranking_exact : Statement.ranking_exact := fun n _ => by
  simp only [rankingOnDn_eq, derangements_eq, table, Rat.natCast_add]
  congr 1; algebra

/-- Theorem 6, the asymptotic formula, with the constant 4. -/
theorem ranking_asymptotic : Statement.ranking_asymptotic := by
  refine ⟨4, fun n _ => ?_⟩
  rw [abs_of_nonneg (one_div_nonneg (factorial_pos n))]
  simpa [Rat.div_def] using rankingOnDn_near n

end Feige
