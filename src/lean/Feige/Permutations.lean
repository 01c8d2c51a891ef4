import Feige.Sums
/-! # `orders` lists every permutation once, and how to sum over it -/
namespace Feige
open List

/-- The list π with a inserted after its first i entries. -/
def insertAt (i a : Nat) (π : List Nat) : List Nat := π.take i ++ a :: π.drop i

/-- The recurrence that defines `orders`, in the form that the proofs use. -/
theorem orders_cons (a L) :
    orders (a :: L) = (orders L).flatMap fun π => (range (L.length + 1)).map (insertAt · a π) := by
  simp [orders, insertAt, fromTo, range_eq_range']

/-- `orders L` contains just the rearrangements of L. -/
theorem mem_orders {L π} : π ∈ orders L ↔ π ~ L := by
  induction L generalizing π with
  | nil => simp [orders]
  | cons a L ih =>
    simp only [orders_cons, mem_flatMap, mem_map, ih, mem_range]
    constructor
    · rintro ⟨σ, h, i, -, rfl⟩
      exact perm_middle.trans (by simpa using h)
    · intro h
      obtain ⟨p, q, rfl⟩ := append_of_mem (h.mem_iff.2 mem_cons_self)
      have := (perm_middle.symm.trans h).cons_inv
      exact ⟨p ++ q, this, p.length, by grind [this.length_eq], by simp [insertAt]⟩

/-- `orders L` contains each rearrangement only once, so that a mean over it is uniform. -/
theorem nodup_orders {L} (h : L.Nodup) : (orders L).Nodup := by
  induction L with
  | nil => simp [orders]
  | cons a L ih =>
    have undo {π} (hπ : π ∈ orders L) (i) :
        (insertAt i a π).erase a = π ∧ (insertAt i a π).idxOf a = min i L.length := by
      have p := mem_orders.1 hπ
      have : a ∉ π.take i := fun m => (nodup_cons.1 h).1 (p.mem_iff.1 (mem_of_mem_take m))
      simp [insertAt, erase_append, idxOf_append, this, p.length_eq]
    simp only [orders_cons, Nodup, pairwise_flatMap, pairwise_map]
    constructor
    · intro π hπ
      refine nodup_range.imp_of_mem fun {i j} hi hj ne e => ?_
      have := (undo hπ i).2; have := (undo hπ j).2; grind
    · refine (ih (nodup_cons.1 h).2).imp_of_mem fun {π σ} hπ hσ ne x hx y hy e => ?_
      obtain ⟨i, -, rfl⟩ := mem_map.1 hx
      obtain ⟨j, -, rfl⟩ := mem_map.1 hy
      exact ne (by rw [← (undo hπ i).1, e, (undo hσ j).1])

/-- A list of n things has n! orders. -/
@[simp] theorem length_orders (L) : (orders L).length = factorial L.length := by
  induction L with
  | nil => rfl
  | cons a L ih => simp [orders, length_flatMap, factorial, map_const', ih, Nat.mul_comm]

/-- There are n! permutations. -/
@[simp] theorem length_permutations (n) : (permutations n).length = factorial n := by
  simp [permutations]

/-- The identity is a permutation. -/
theorem identity_mem (n) : fromTo 1 n ∈ permutations n := mem_orders.2 .rfl

/-- Sums over the orders by the place of one entry. -/
theorem sum_orders_by_place (a L f) : sumOver (orders (a :: L)) f =
    ∑ π ∈ orders L, ∑ i ∈ range (L.length + 1), f (insertAt i a π) := by simp [orders_cons]

/-- The orders of a list do not depend on the order in which it is given. -/
theorem orders_perm {L K} (h : L.Nodup) (p : L ~ K) : orders L ~ orders K :=
  (perm_ext_iff_of_nodup (nodup_orders h) (nodup_orders (p.nodup h))).2 fun _ => by
    simp only [mem_orders]; exact p.congr_right _

/-- Groups the orders by their first entry. -/
theorem orders_by_head {L : List Nat} (h : L.Nodup) (ne : L ≠ []) :
    orders L ~ L.flatMap fun a => (orders (L.erase a)).map (a :: ·) := by
  refine (perm_ext_iff_of_nodup (nodup_orders h) ?_).2 fun π => ?_
  · simp only [Nodup, pairwise_flatMap, pairwise_map]
    exact ⟨fun a _ => (nodup_orders (h.erase a)).imp (by simp), h.imp (by grind)⟩
  · cases π <;> simp [mem_orders, cons_perm_iff_perm_erase, ne]

/-- Sums over the orders by their first entry. -/
theorem sum_orders_by_head {L : List Nat} (h : L.Nodup) (ne : L ≠ []) (f) :
    sumOver (orders L) f = ∑ a ∈ L, ∑ π ∈ orders (L.erase a), f (a :: π) := by
  simp [sumOver_perm (orders_by_head h ne)]

end Feige
