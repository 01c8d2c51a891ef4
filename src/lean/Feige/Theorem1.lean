import Feige.Statements
import Feige.Ranking
import Feige.Exponential
/-! # Theorem 1: the guarantee of Ranking

The proof goes rank by rank, and needs no random prices. With N offline vertices it gives the share
1 − (N/(N + 1))ᴺ. Adding vertices that nobody sees lets N grow, and the share tends to 1 − 1/e. -/
namespace Feige
open List

/-- 1 if Ranking matches the arrival that has i arrivals before it, and 0 if not. -/
def served : Graph → List Nat → Nat → Nat
  | [], _, _ => 0
  | u :: _, π, 0 => (π.any (· ∈ u)).toNat
  | u :: G, π, i + 1 => served G (π.eraseP (· ∈ u)) i

/-- Counts the matches by their arrivals. -/
theorem sales_eq_served (G π) : sales G π = sumOver (range G.length) (served G π) := by
  induction G generalizing π <;> simp [sales, range_succ_eq_map, served, *]

/-- Adding offline vertices never leaves a matched arrival unmatched. -/
theorem served_mono (G i) {σ π} (h : σ <+ π) : served G σ i ≤ served G π i := by
  induction G generalizing σ π i with
  | nil => simp [served]
  | cons u G ih =>
    cases i with
    | succ i => exact ih i h.eraseP
    | zero => have := h.subset; simp only [served]; grind

/-- Adding offline vertices never shrinks the matching. -/
theorem sales_mono (G) {σ π} (h : σ <+ π) : sales G σ ≤ sales G π := by
  simp only [sales_eq_served]; exact sumOver_le fun i _ => served_mono G i h

/-- A new last-ranked vertex adds a match, unless its neighbour i is matched already. -/
theorem gain_or_served {G : Graph} {i v} (h : v ∈ G.getD i []) (σ) :
    sales G σ + 1 ≤ sales G (σ ++ [v]) + served G σ i := by
  induction G generalizing σ i with
  | nil => simp at h
  | cons u G ih =>
    simp only [sales, eraseP_append, any_append]
    cases e : σ.any (· ∈ u) with
    | true =>
      have := sales_mono G (sublist_append_left (σ.eraseP (· ∈ u)) [v])
      cases i with
      | zero => simp [served, e]; omega
      | succ i => have := @ih i h (σ.eraseP (· ∈ u)); simp [served]; omega
    | false =>
      have keep : σ.eraseP (· ∈ u) = σ := eraseP_of_forall_not (by simpa using e)
      by_cases m : v ∈ u
      · simp [m, keep]; omega
      · cases i with
        | zero => exact absurd h m
        | succ i => simpa [served, m, keep] using @ih i h σ

/-- The matches that the best k ranks make, summed over all the rank orders of L. -/
def topSales (G : Graph) (L : List Nat) (k : Nat) := ∑ π ∈ orders L, sales G (π.take k)

/-- What the vertex of rank k + 1 adds to the matches of the better ranks. -/
def gain (G : Graph) (k : Nat) (π : List Nat) := sales G (π.take (k + 1)) - sales G (π.take k)

/-- Moving one vertex costs any other at most one rank. -/
theorem take_sublist_insertAt (k j v) (σ : List Nat) : σ.take k <+ (insertAt j v σ).take (k + 1) := by
  conv => lhs; rw [← take_append_drop j σ]
  simp only [insertAt, take_append]
  refine (take_sublist_take_left (by omega)).append ?_
  rcases c : k + 1 - (σ.take j).length with _ | t
  · simp [show k - (σ.take j).length = 0 by omega, -length_take]
  · simp [show k - (σ.take j).length = t by omega, -length_take]

/-- The bound for one edge: the chance that its offline end gains, given that it has rank k + 1,
and the chance that the best k + 1 ranks serve its arrival, add up to at least 1. -/
theorem edge_bound {G : Graph} {L : List Nat} {i v k} (h : L.Nodup) (edge : v ∈ G.getD i [])
    (m : v ∈ L) (hk : k < L.length) : factorial L.length ≤ ∑ π ∈ orders L,
      (L.length * (if π[k]? = some v then gain G k π else 0) + served G (π.take (k + 1)) i) := by
  have p := perm_cons_erase m
  have len : L.length = (L.erase v).length + 1 := p.length_eq
  rw [sumOver_perm (orders_perm h p), sum_orders_by_place, len, factorial, Nat.mul_comm,
    ← length_orders, ← sumOver_const]
  refine sumOver_le fun σ hσ => ?_
  have := (mem_orders.1 hσ).length_eq
  generalize (L.erase v).length = n at *
  rw [sumOver_add, sumOver_mul]
  have gains := le_sumOver (l := range (n + 1)) (a := k) (by grind)
    fun j => if (insertAt j v σ)[k]? = some v then gain G k (insertAt j v σ) else 0
  have serves := sumOver_le (l := range (n + 1)) fun j _ => served_mono G i (take_sublist_insertAt k j v σ)
  have atRank : (insertAt k v σ)[k]? = some v := by grind [insertAt]
  have before : (insertAt k v σ).take k = σ.take k := take_left' (by grind)
  have either : 1 ≤ gain G k (insertAt k v σ) + served G (σ.take k) i := by
    have := gain_or_served edge (σ.take k)
    simp only [gain, take_add_one, atRank, before, Option.toList_some]; omega
  simp only [atRank, if_true, sumOver_const, length_range] at gains serves
  have := Nat.mul_le_mul_left (n + 1) gains
  have := Nat.mul_le_mul_left (n + 1) either
  grind

/-- Adding the edge bounds along a matching gives a recurrence from each rank to the next. -/
theorem topSales_step {G : Graph} {L : List Nat} {M k} (h : L.Nodup) (hM : IsMatching G M)
    (sub : ∀ e ∈ M, e.2 ∈ L) (hk : k < L.length) :
    M.length * factorial L.length + L.length * topSales G L k ≤ (L.length + 1) * topSales G L (k + 1) := by
  have edges := sumOver_le fun e he => edge_bound h (hM.1 e he) (sub e he) hk
  rw [sumOver_const, sumOver_comm] at edges
  refine Nat.le_trans (Nat.add_le_add_right edges _) ?_
  simp only [topSales]; rw [← sumOver_mul, ← sumOver_mul, ← sumOver_add]
  refine sumOver_le fun π _ => ?_
  rw [sumOver_add, sumOver_mul]
  have gains := sumOver_single_le hM.2.2 π[k]? (gain G k π)
  have serves := sumOver_subset hM.2.1 nodup_range hM.arrivals (served G (π.take (k + 1)))
  rw [sumOver_map] at gains serves; rw [← sales_eq_served] at serves
  have grows : sales G (π.take (k + 1)) = sales G (π.take k) + gain G k π := by
    have := sales_mono G (take_sublist_take_left (l := π) (Nat.le_add_right k 1))
    simp only [gain]; omega
  have := Nat.mul_le_mul_left L.length gains
  rw [Nat.add_mul, Nat.one_mul, congrArg (L.length * ·) grows, Nat.mul_add]; omega

/-- Solves that recurrence, with q = N/(N + 1) for N offline vertices. -/
theorem topSales_bound {G : Graph} {L : List Nat} {M} {q : Rat} (h : L.Nodup) (hM : IsMatching G M)
    (sub : ∀ e ∈ M, e.2 ∈ L) (hq : q * (L.length + 1) = L.length) (k) (hk : k ≤ L.length) :
    M.length * (1 - q ^ k) * factorial L.length ≤ topSales G L k := by
  induction k with
  | zero => have := @Rat.natCast_nonneg (topSales G L 0); grind
  | succ k ih =>
    have ih := scale_le L.length (ih (by omega)) Rat.natCast_nonneg
    have step := Rat.natCast_le_natCast.2 (topSales_step h hM sub hk)
    simp only [Rat.natCast_add, Rat.natCast_mul, Rat.natCast_ofNat] at step
    refine Rat.le_of_mul_le_mul_left (le_of_same_gap (add_le_add ih step) ?_) (succ_pos L.length)
    rw [Rat.pow_succ]; generalize q ^ k = r; algebra

/-- Offline vertices that nobody sees do not change the expected size. -/
theorem rankingOn_pad {G : Graph} {n N} (square : IsSquare n G) (h : n ≤ N) :
    rankingOn N G = rankingOn n G := by
  induction h with
  | refl => rfl
  | @step N h ih =>
    have unseen : ∀ u ∈ G, N + 1 ∉ u := fun u hu m =>
      absurd (mem_fromTo.1 ((square.2 u hu).subset m)).2 (Nat.not_le.2 (Nat.lt_succ_of_le h))
    have p : fromTo 1 (N + 1) ~ (N + 1) :: fromTo 1 N := fromTo_succ (Nat.le_add_left ..) ▸ perm_append_singleton ..
    have := factorial_pos N
    have := succ_pos N
    rw [← ih, rankingOn_eq, rankingOn_eq, permutations, sumOver_perm (orders_perm nodup_fromTo p),
      sum_orders_by_place]
    simp only [sales_insertAt unseen, sumOver_const, sumOver_mul, length_range, length_fromTo, factorial_succ,
      Nat.add_sub_cancel, Rat.natCast_mul, cast_succ, permutations]
    grind [Rat.mul_eq_zero]

/-- The guarantee before the limit is taken. -/
theorem rankingOn_ge_pow {n G N} (hG : InGn n G) (h : n ≤ N) :
    n * (1 - (N / (N + 1) : Rat) ^ N) ≤ rankingOn n G := by
  obtain ⟨M, hM, perfect, sub⟩ := hG.matching
  have bound := topSales_bound (L := fromTo 1 N) (q := N / (N + 1)) nodup_fromTo hM (by grind)
    (by simpa using Rat.div_mul_cancel (Rat.ne_of_gt (succ_pos N))) N (by simp)
  rw [topSales, sumOver_congr (g := sales G) fun π hπ => by
    rw [take_of_length_le (by simp [(mem_orders.1 hπ).length_eq])]] at bound
  rw [← rankingOn_pad hG.1 h, rankingOn_eq, le_div_iff (factorial_pos N)]
  simpa [perfect, permutations] using bound

/-- The guarantee in the limit. It holds for every partial sum of the series for e. -/
theorem rankingOn_ge {n G} (hG : InGn n G) : AtE fun e => (1 - 1 / e) * n ≤ rankingOn n G := by
  refine atE_iff.2 ⟨0, fun m _ => Rat.not_lt.1 fun short => ?_⟩
  have e1 := one_le_expSum (t := 1) (by decide) m
  -- Choose N so large that the error n/(eN) is less than the supposed shortfall.
  have gap := (Rat.lt_iff_sub_pos _ _).1 short
  obtain ⟨K, large⟩ := eventually_ge (1 / expSum 1 m * n / ((1 - 1 / expSum 1 m) * n - rankingOn n G))
  obtain ⟨N, hN⟩ : ∃ N, N = K + n := ⟨_, rfl⟩
  have large := (div_le_iff gap).1 (large N (by omega))
  have bound := rankingOn_ge_pow (N := N + 1) hG (by omega)
  have N1 := succ_pos N
  have N2 := succ_pos (N + 1)
  have power := pow_mul_e_le (d := 1 / ((N + 1 : Nat) + 1)) (q := (N + 1 : Nat) / ((N + 1 : Nat) + 1)) (N + 1 + 1)
    (by rw [cast_succ (N + 1)]; algebra) (one_div_nonneg N2)
    (div_nonneg Rat.natCast_nonneg N2) (by
      have d0 := one_div_nonneg N2
      exact le_of_same_gap (Rat.mul_nonneg d0 d0) (by algebra)) m
  rw [Rat.pow_succ, ← le_div_iff (by algebra)] at power
  generalize (_ : Rat) ^ (N + 1) = p at power bound
  generalize 1 / expSum 1 m = x at *
  have power : p * (N + 1) ≤ x * (N + 2) :=
    le_of_same_gap (scale_le _ power (Rat.le_of_lt N2)) (by simp only [cast_succ] at *; algebra)
  have := scale_le n power Rat.natCast_nonneg
  have := scale_le (N + 1) bound (Rat.le_of_lt N1)
  algebra

/-- Theorem 1. -/
theorem ranking_lower_bound : Statement.ranking_lower_bound := fun _ _ _ => rankingOn_ge

end Feige
