import Feige.Permutations
/-! # The rules of the game: matchings, Dₙ, guarantees and coins -/
namespace Feige
open List
variable {α : Type} {n : Nat} {G : Graph}

/-! ## Matchings -/

/-- M lists edges of G, no two with an end in common. An edge is a pair of the number of earlier
arrivals and an offline vertex. -/
def IsMatching (G : Graph) (M : List (Nat × Nat)) : Prop :=
  (∀ e ∈ M, e.2 ∈ G.getD e.1 []) ∧ (M.map (·.1)).Nodup ∧ (M.map (·.2)).Nodup

/-- The arrivals of a matching are arrivals of the graph. -/
theorem IsMatching.arrivals {M} (h : IsMatching G M) : M.map (·.1) ⊆ range G.length := by
  intro i hi; obtain ⟨e, he, rfl⟩ := mem_map.1 hi; have := h.1 e he; grind

/-- A graph in Gₙ has a matching of n edges, all to the offline vertices 1, …, n. -/
theorem InGn.matching (h : InGn n G) :
    ∃ M, IsMatching G M ∧ M.length = n ∧ ∀ e ∈ M, e.2 ∈ fromTo 1 n := by
  obtain ⟨-, partner, mem, edges⟩ := h
  have p := mem_orders.1 mem
  have ends : (range n).map (fun i => nth partner (i + 1)) = partner := by
    simpa [p.length_eq, fromTo_one, Function.comp_def] using map_nth partner
  refine ⟨(range n).map fun i => (i, nth partner (i + 1)), ⟨?_, ?_, ?_⟩, by simp, ?_⟩
  · exact forall_mem_map.2 fun i hi => edges (i + 1) (by grind)
  · simp [Function.comp_def, nodup_range]
  · simpa [Function.comp_def, ends] using p.symm.nodup nodup_fromTo
  · exact forall_mem_map.2 fun i hi => p.subset (nth_mem (by simp [p.length_eq]; grind))

/-- In a square graph every neighbour is one of 1, …, n. -/
theorem IsSquare.subset (h : IsSquare n G) {i} (hi : i ∈ fromTo 1 n) : nth G i ⊆ fromTo 1 n :=
  (h.2 _ (nth_mem (h.1 ▸ hi))).subset

/-- The diagonal is a perfect matching. -/
theorem HasDiagonal.inGn (h : HasDiagonal n G) : InGn n G :=
  ⟨h.1, _, identity_mem n, fun i hi => by
    have := nth_map id hi
    rw [map_id] at this; rw [this]; exact h.2 i hi⟩

/-! ## The hard input -/

/-- The graph in which the active vertices L drop out in the order τ. -/
def dropOut (L : List Nat) : List Nat → Graph
  | [] => []
  | a :: τ => L :: dropOut (L.erase a) τ

/-- Describes Dₙ round by round, as inductions need it. -/
theorem graphOfDn_eq {τ} (h : τ ∈ permutations n) : graphOfDn n τ = dropOut (fromTo 1 n) τ := by
  have general (τ : List Nat) : ∀ L : List Nat, L.Nodup → τ ~ L →
      (range τ.length).map (fun i => L.filter (· ∈ τ.drop i)) = dropOut L τ := by
    induction τ with
    | nil => simp [dropOut]
    | cons a τ ih =>
      intro L nodup p
      have rest := (cons_perm_iff_perm_erase.1 p).2
      have : a ∉ τ := (nodup_cons.1 (p.symm.nodup nodup)).1
      rw [dropOut, ← ih _ (nodup.erase a) rest, length_cons, range_succ_eq_map, map_cons, map_map]
      congr 1
      · exact filter_eq_self.2 fun v hv => decide_eq_true (p.symm.subset hv)
      · refine map_congr_left fun i _ => ?_
        rw [nodup.erase_eq_filter, filter_filter]
        exact filter_congr fun v _ => by have := @mem_of_mem_drop _ v i τ; grind
  have p := mem_orders.1 h
  rw [← general τ _ nodup_fromTo p, p.length_eq, graphOfDn]
  conv => lhs; arg 2; rw [fromTo_one]
  simp [Function.comp_def]

/-- Every graph that Dₙ can produce lies in Gₙ. -/
theorem graphOfDn_inGn {τ} (h : τ ∈ permutations n) : InGn n (graphOfDn n τ) := by
  have p := mem_orders.1 h
  refine ⟨⟨by simp [graphOfDn], forall_mem_map.2 fun _ _ => filter_sublist⟩, τ, h, fun i hi => ?_⟩
  have lt : i - 1 < τ.length := by simp [p.length_eq]; grind
  have e : nth τ i = τ[i - 1] := by simp [nth, lt]
  rw [graphOfDn, nth_map _ hi, mem_filter, drop_eq_getElem_cons lt, e]
  exact ⟨p.subset (getElem_mem lt), decide_eq_true mem_cons_self⟩

/-- An expectation that does not depend on the permutation. -/
theorem mean_permutations {f c} (h : ∀ τ ∈ permutations n, f τ = c) : mean (permutations n) f = c :=
  mean_const (ne_nil_of_mem (identity_mem n)) h

/-- What holds on all of Gₙ holds on average on Dₙ. -/
theorem le_onDn {score x} (h : ∀ G, InGn n G → x ≤ score G) : x ≤ onDn n score :=
  mean_permutations (n := n) (f := fun _ => x) (fun _ _ => rfl) ▸
    mean_le fun _ hτ => h _ (graphOfDn_inGn hτ)

/-- No algorithm guarantees more than it averages on Dₙ. -/
theorem IsGuarantee.le_onDn {score x} (h : IsGuarantee n score x) : x ≤ onDn n score :=
  Feige.le_onDn fun G hG => h.2 _ ⟨G, hG, rfl⟩

/-- A bound that holds on every graph holds for the guarantee. -/
theorem IsGuarantee.ge {score x c} (h : IsGuarantee n score x) (all : ∀ G, InGn n G → c ≤ score G) :
    c ≤ x := by obtain ⟨G, hG, rfl⟩ := h.1; exact all G hG

/-! ## Every algorithm has a worst graph -/

/-- There are finitely many short words over a finite alphabet. -/
theorem finite_words (alphabet : List α) (k : Nat) :
    ∃ words : List (List α), ∀ w : List α, w.length ≤ k → w ⊆ alphabet → w ∈ words := by
  induction k with
  | zero => exact ⟨[[]], by simp +contextual⟩
  | succ k ih =>
    obtain ⟨words, h⟩ := ih
    refine ⟨[] :: alphabet.flatMap fun a => words.map (a :: ·), fun w => ?_⟩
    cases w <;> simp +contextual [h]

/-- Gₙ is finite. -/
theorem finite_Gn (n) : ∃ graphs : List Graph, ∀ G, G ∈ graphs ↔ InGn n G := by
  obtain ⟨rows, hrows⟩ := finite_words (fromTo 1 n) (fromTo 1 n).length
  obtain ⟨graphs, h⟩ := finite_words rows n
  refine ⟨graphs.filter (InGn n ·), fun G => ?_⟩
  simpa using fun hG : InGn n G => h G (Nat.le_of_eq hG.1.1) fun u hu =>
    hrows u (hG.1.2 u hu).length_le (hG.1.2 u hu).subset

/-- The minimum in the definition of a guarantee is attained. -/
theorem exists_guarantee (n score) : ∃ x, IsGuarantee n score x := by
  obtain ⟨graphs, h⟩ := finite_Gn n
  obtain ⟨G, mem, worst⟩ := exists_max (fun G => -score G)
    (ne_nil_of_mem ((h _).2 (graphOfDn_inGn (identity_mem n))))
  refine ⟨score G, ⟨G, (h G).1 mem, rfl⟩, ?_⟩
  rintro _ ⟨G', hG', rfl⟩
  exact Rat.neg_le_neg_iff.1 (worst G' ((h _).2 hG'))

/-! ## Coins -/

/-- A deterministic algorithm, seen as a randomised one. -/
def Randomised.sure (A : α) : Randomised α := ⟨[(1, A)], by simp; decide, by simp [Rat.add_zero]⟩

/-- Seeing it so does not change its score. -/
theorem expectedSize_sure (size : α → Graph → Rat) (A) : expectedSize size (.sure A) = size A := by
  funext G; simp [expectedSize, Randomised.sure, Rat.add_zero]

/-- Against a fixed distribution coins do not help: a bound for deterministic algorithms on Dₙ
holds for randomised ones. -/
theorem onDn_expectedSize_le {size : α → Graph → Rat} {c} (h : ∀ A, onDn n (size A) ≤ c) (A) :
    onDn n (expectedSize size A) ≤ c := by
  simp only [onDn, mean, length_permutations, div_le_iff (factorial_pos n), expectedSize] at h ⊢
  rw [total_comm]
  refine Rat.le_trans (total_le (g := fun choice => c * factorial n * choice.1) fun choice m => ?_) ?_
  · rw [total_mul, Rat.mul_comm _ choice.1]; exact scale_le _ (h _) (A.nonnegative _ m)
  · rw [total_mul, A.sumsToOne]; simp

end Feige
