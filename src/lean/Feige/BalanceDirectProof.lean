import Feige.Balance
import Feige.Harmonic
/-! # A direct proof of Balance's guarantee

If a tank ends low, its partner poured a whole unit at least as low. So many low tanks need a lot
of low water, and there is only so much room down there. -/
namespace Feige
open List
variable {n : Nat} {G : Graph}

/-- Each arrival with a neighbour that ends at or below t < 1 poured a whole unit below t. -/
theorem low_water {t} (len : G.length = n) (t0 : 0 ≤ t) (t1 : t < 1) (i) (hi : i ≤ n) :
    total (range i) (fun l => if ∃ v ∈ neighbours n G l, load n G n v ≤ t then 1 else 0)
      ≤ total (fromTo 1 n) fun v => min (load n G i v) t := by
  induction i with
  | zero => exact total_nonneg fun _ _ => by rw [load_zero]; grind only [= Rat.min_def]
  | succ i ih =>
    have ih := ih (by omega)
    have round : i < G.length := by omega
    rw [range_succ, total_append, total_cons, total_nil]
    split
    next h =>
      obtain ⟨v, m, ends⟩ := h
      have ⟨hv, edge⟩ := mem_filter.1 m
      have low := Rat.le_trans (nextLevel_le round hv (of_decide_eq_true edge))
        (Rat.le_trans (load_mono hi (by omega) hv) ends)
      have unit := volume_succ_eq round (Std.lt_of_le_of_lt low t1)
      have below : total (fromTo 1 n) (fun v => min (load n G (i + 1) v) t - min (load n G i v) t)
          = total (fromTo 1 n) fun v => load n G (i + 1) v - load n G i v :=
        total_congr fun v hv => by rw [load_succ round hv]; grind only [= Rat.max_def, = Rat.min_def]
      rw [total_sub, total_sub, ← volume, ← volume] at below
      algebra
    next =>
      have := total_le (l := fromTo 1 n) (f := fun v => min (load n G i v) t)
        (g := fun v => min (load n G (i + 1) v) t) fun v hv => by
          have := load_mono (Nat.le_add_right i 1) round hv; grind only [= Rat.min_def]
      algebra

/-- The induction along the sorted final loads. D is what the emptier tanks lack of being full. -/
theorem sorted_loads (loads : List Rat) (D : Rat) (sorted : loads.Pairwise (· ≤ ·)) (len : loads.length ≤ n)
    (hD : D ≤ shortfall n loads.length)
    (h : ∀ t ∈ loads, t < 1 → D + total loads (fun x => if x ≤ t then 1 else 0) ≤ total loads (min · t)) :
    ∃ r, D + loads.length - total loads id ≤ shortfall n r := by
  induction loads generalizing D with
  | nil => exact ⟨0, by simp at *; algebra⟩
  | cons a rest ih =>
    have ⟨least, sorted⟩ := pairwise_cons.1 sorted
    simp only [total_cons, length_cons, cast_succ, id, shortfall] at *
    by_cases notFull : a < 1
    · have water := h a mem_cons_self notFull
      rw [total_congr (f := (min · a)) (g := fun _ => a) fun x m => by have := least x m; grind only [= Rat.min_def],
        total_const, if_pos Rat.le_refl, show min a a = a by grind only [= Rat.min_def]] at water
      have := total_nonneg (l := rest) (f := fun x => if x ≤ a then 1 else 0) fun _ _ => by split <;> decide
      have step : D + 1 - a ≤ rest.length * (harmonic n - harmonic rest.length) := by
        rcases Rat.le_total (a := a) (b := harmonic n - harmonic rest.length) with e | e
        · have := scale_le rest.length e Rat.natCast_nonneg; algebra
        · rw [Rat.sub_eq_add_neg, Rat.mul_add, Rat.mul_neg, mul_harmonic_succ] at hD; algebra
      obtain ⟨r, e⟩ := ih (D + 1 - a) sorted (by omega) step fun t m lt => by
        have := h t (mem_cons_of_mem _ m) lt; have := least t m; clear ih h; grind only [= Rat.min_def]
      exact ⟨r, by algebra⟩
    · have := total_le (l := rest) (f := fun _ => 1) (g := id) fun x m => Rat.le_trans (Rat.not_lt.1 notFull) (least x m)
      exact ⟨rest.length + 1, by simp at this ⊢; algebra⟩

/-- On a graph in Gₙ, Balance falls below n by no more than the shortfall at a cut. -/
theorem balanceOn_ge {r} (hG : InGn n G) (cut : IsCut n r) : n - shortfall n r ≤ balanceOn n G := by
  obtain ⟨M, hM, perfect, sub⟩ := hG.matching
  have len := hG.1.1
  have tanks := total_perm (perm_of_subset hM.2.2 nodup_fromTo (forall_mem_map.2 sub) (by simp [perfect]))
  have arrivals := total_perm (perm_of_subset hM.2.1 nodup_range hM.arrivals (by simp [perfect, len]))
  have p := mergeSort_perm ((fromTo 1 n).map (load n G n)) (· ≤ ·)
  have sorted := pairwise_mergeSort (le := fun a b : Rat => a ≤ b) (by grind) (by grind) ((fromTo 1 n).map (load n G n))
  have count : _ = n := p.length_eq.trans (by simp)
  generalize mergeSort _ _ = loads at p sorted count
  obtain ⟨j, e⟩ := sorted_loads (n := n) loads 0 (by simpa using sorted) (by omega)
    (by simp [count, shortfall, Rat.sub_self]) fun t mt lt => by
      have t0 : 0 ≤ t := by
        obtain ⟨v, hv, rfl⟩ := mem_map.1 (p.subset mt)
        simpa using load_mono (G := G) (Nat.zero_le n) (by omega) hv
      simp only [total_perm p, total_map, Rat.zero_add]
      refine Rat.le_trans ?_ (low_water len t0 lt n (Nat.le_refl n))
      rw [← tanks, ← congrArg range len, ← arrivals, total_map, total_map]
      refine total_le fun e he => ?_
      split
      · rw [if_pos ⟨e.2, mem_filter.2 ⟨sub e he, decide_eq_true (hM.1 e he)⟩, ‹_›⟩]; decide
      · split <;> decide
  have := cut.peak j
  rw [count, total_perm p, total_map] at e
  exact le_of_same_gap (add_le_add e this) (by simp only [balanceOn, sumFromTo, id]; algebra)

end Feige
