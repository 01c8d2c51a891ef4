import Feige.Model
/-! # Ranking, seen as a shelf from which each arrival removes the first vertex that suits -/
namespace Feige
open List

/-- The number of matches that Ranking makes, when π lists the exposed vertices by rank. -/
def sales : Graph → List Nat → Nat
  | [], _ => 0
  | u :: G, π => (π.any (· ∈ u)).toNat + sales G (π.eraseP (· ∈ u))

/-- The shelf is what remains of the rank order without the matched vertices. -/
theorem play_ranking {π : List Nat} (h : π.Nodup) (G past matched) :
    (play (ranking π) past matched G).length = matched.length + sales G (π.filter (· ∉ matched)) := by
  induction G generalizing past matched with
  | nil => rfl
  | cons u G ih =>
    rw [play, sales, ranking]
    cases e : π.find? fun v => v ∈ u ∧ v ∉ matched with
    | none =>
      have none : ∀ v ∈ π.filter (· ∉ matched), ¬decide (v ∈ u) := by grind
      rw [eraseP_of_forall_not none, any_eq_false.2 none]; simp [ih]
    | some v =>
      obtain ⟨ok, p, q, rfl, before⟩ := find?_eq_some_iff_append.1 e
      have others {l : List Nat} (hv : v ∉ l) : l.filter (· ∉ v :: matched) = l.filter (· ∉ matched) :=
        filter_congr (by grind)
      rw [Option.filter_some, if_pos ok]
      simp only [ih, filter_append, filter_cons, others (l := p) (by grind), others (l := q) (by grind)]
      rw [eraseP_append_right _ (by grind)]
      simp at ok; simp [ok]; omega

/-- Ranking's expected size, as a count over the rank orders. -/
theorem rankingOn_eq (n G) : rankingOn n G = (sumOver (permutations n) (sales G) : Nat) / factorial n := by
  rw [rankingOn, mean, length_permutations, cast_sumOver]
  congr 1
  refine total_congr fun π h => ?_
  rw [matchingSize, play_ranking ((mem_orders.1 h).symm.nodup nodup_fromTo), filter_eq_self.2] <;> simp

/-- Nothing is sold from an empty shelf. -/
@[simp] theorem sales_empty (G) : sales G [] = 0 := by induction G <;> simp [sales, *]

/-- A vertex that nobody sees makes no difference, wherever it is ranked. -/
theorem sales_insertAt {G : Graph} {a} (h : ∀ u ∈ G, a ∉ u) (i π) : sales G (insertAt i a π) = sales G π := by
  suffices ∀ p q, sales G (p ++ a :: q) = sales G (p ++ q) by simp [insertAt, this]
  induction G with
  | nil => intros; rfl
  | cons u G ih =>
    intro p q
    have ih := ih (by grind)
    have : a ∉ u := by grind
    simp only [sales, eraseP_append]
    split <;> simp [this, ih]

/-- Ranking is one of the randomised algorithms over which the values of the game range. -/
theorem ranking_randomised (n) : ∃ A, expectedSize matchingSize A = rankingOn n := by
  have pos := factorial_pos n
  refine ⟨⟨(permutations n).map fun π => (1 / factorial n, ranking π), ?_, ?_⟩, funext fun G => ?_⟩
  · exact forall_mem_map.2 fun _ _ => one_div_nonneg pos
  · simp; algebra
  · simp only [expectedSize, total_map, total_mul, rankingOn, mean, length_permutations]; algebra

end Feige
