import Feige.Model
/-! # Why there is a best algorithm

The value of the integral game is the optimum of a linear program. Fourier–Motzkin elimination
removes the probabilities from it one at a time, and so shows that the optimum is attained, by
rational probabilities. -/
namespace Feige
open List
variable {ι α : Type}

/-- φ is a linear function of a vector. -/
def IsLinear (φ : (ι → Rat) → Rat) : Prop := ∀ x y c, φ (fun i => x i + c * y i) = φ x + c * φ y

/-- P is described by finitely many linear inequalities. -/
def IsPolyhedral (P : (ι → Rat) → Prop) : Prop :=
  ∃ rules : List ((ι → Rat) → Rat), (∀ φ ∈ rules, IsLinear φ) ∧ ∀ x, P x ↔ ∀ φ ∈ rules, 0 ≤ φ x

/-- Inequalities in one unknown w ≥ 0 have a solution if no lower bound passes an upper bound. -/
theorem solvable_iff (rules : List α) (a b : α → Rat) :
    (∃ w, 0 ≤ w ∧ ∀ φ ∈ rules, 0 ≤ a φ + w * b φ) ↔
      ∀ ψ ∈ rules, b ψ ≤ 0 → 0 ≤ a ψ ∧ ∀ φ ∈ rules, 0 < b φ → 0 ≤ b φ * a ψ - b ψ * a φ := by
  constructor
  · rintro ⟨w, w0, h⟩ ψ hψ neg
    refine ⟨by have := scale_le w neg; have := h ψ hψ; algebra, fun φ hφ pos => ?_⟩
    have := scale_le (b φ) (h ψ hψ) (Rat.le_of_lt pos)
    have := scale_le (-b ψ) (h φ hφ) (Rat.neg_le_neg neg)
    algebra
  · intro h
    obtain ⟨w, mem, most⟩ := exists_max id (cons_ne_nil 0 ((rules.filter (0 < b ·)).map fun φ => -a φ / b φ))
    refine ⟨w, most 0 mem_cons_self, fun ψ hψ => ?_⟩
    by_cases pos : 0 < b ψ
    · have := (div_le_iff pos).1 (most _ (mem_cons_of_mem _ (mem_map.2 ⟨ψ, by simp [*], rfl⟩)))
      exact le_of_same_gap this (by simp only [id]; algebra)
    · have ⟨base, pairs⟩ := h ψ hψ (Rat.not_lt.1 pos)
      simp only [mem_cons, mem_map, mem_filter, decide_eq_true_eq] at mem
      rcases mem with rfl | ⟨φ, ⟨hφ, up⟩, rfl⟩
      · simpa [Rat.add_zero] using base
      · exact Rat.le_of_mul_le_mul_left (le_of_same_gap (pairs φ hφ up) (by algebra)) up

/-- Fourier–Motzkin elimination of one unknown. -/
theorem IsPolyhedral.eliminate {P : (ι → Rat) → Prop} (h : IsPolyhedral P) (d : ι → Rat) :
    IsPolyhedral fun x => ∃ w, 0 ≤ w ∧ P fun i => x i + w * d i := by
  obtain ⟨rules, linear, h⟩ := h
  refine ⟨(rules.filter (· d ≤ 0)).flatMap fun ψ =>
    ψ :: (rules.filter (0 < · d)).map fun φ x => φ d * ψ x - ψ d * φ x, ?_, fun x => ?_⟩
  all_goals simp only [forall_mem_flatMap, forall_mem_cons, forall_mem_map, forall_mem_filter, decide_eq_true_eq]
  · refine fun ψ hψ _ => ⟨linear ψ hψ, fun φ hφ _ x y c => ?_⟩
    simp only [linear ψ hψ x y c, linear φ hφ x y c]; algebra
  · rw [← solvable_iff rules (· x) (· d)]
    simp +contextual only [h, linear _ _ x d]

/-- On a line, a polyhedral set that is bounded above and not empty has a last point. -/
theorem IsPolyhedral.exists_greatest {P : (ι → Rat) → Prop} (h : IsPolyhedral P) (x d : ι → Rat) {t₀ bound}
    (some : P fun i => x i + t₀ * d i) (bounded : ∀ t, (P fun i => x i + t * d i) → t ≤ bound) :
    ∃ t, IsGreatest (fun t => P fun i => x i + t * d i) t := by
  obtain ⟨rules, linear, h⟩ := h
  have line (t) : (P fun i => x i + t * d i) ↔ ∀ φ ∈ rules, 0 ≤ φ x + t * φ d := by
    simp +contextual only [h, linear _ _ x d]
  have start := bounded t₀ some
  simp only [line] at some bounded ⊢
  have cap {φ : (ι → Rat) → Rat} (neg : φ d < 0) (t) : 0 ≤ φ x + t * φ d ↔ t ≤ φ x / -φ d := by
    rw [le_div_iff (Rat.neg_lt_neg neg)]; algebra
  have rises {φ} (hφ : φ ∈ rules) (up : ¬φ d < 0) {t} (ht : t₀ ≤ t) : 0 ≤ φ x + t * φ d := by
    have := scale_le _ ht (Rat.not_lt.1 up); have := some φ hφ
    algebra
  have capped : rules.filter (· d < 0) ≠ [] := fun none => by
    have := bounded (bound + 1) fun φ hφ => rises hφ (by simpa using filter_eq_nil_iff.1 none φ hφ)
      (by algebra)
    algebra
  obtain ⟨ψ, hψ, least⟩ := exists_max (fun φ => -(φ x / -φ d)) capped
  simp only [mem_filter, decide_eq_true_eq, Rat.neg_le_neg_iff] at hψ least
  refine ⟨ψ x / -ψ d, fun φ hφ => ?_, fun t ht => (cap hψ.2 t).1 (ht ψ hψ.1)⟩
  by_cases neg : φ d < 0
  · exact (cap neg _).2 (least φ ⟨hφ, neg⟩)
  · exact rises hφ neg ((cap hψ.2 _).1 (some ψ hψ.1))

/-- Some weights on the listed algorithms add up to `x none`, and score at least `x (some G)` on
each listed graph G. -/
def Achievable (size : α → Graph → Rat) (graphs : List Graph) (algorithms : List α)
    (x : Option Graph → Rat) : Prop :=
  ∃ choices : List (Rat × α), (∀ c ∈ choices, 0 ≤ c.1 ∧ c.2 ∈ algorithms) ∧
    total choices (·.1) = x none ∧ ∀ G ∈ graphs, x (some G) ≤ total choices fun c => c.1 * size c.2 G

/-- Sets apart the weight w of the first algorithm. -/
theorem achievable_cons (size : α → Graph → Rat) (graphs A rest x) : Achievable size graphs (A :: rest) x ↔
    ∃ w, 0 ≤ w ∧ Achievable size graphs rest fun i => x i + w * -i.elim 1 (size A) := by
  classical
  constructor
  · rintro ⟨choices, ok, sum, scores⟩
    have split := total_perm (filter_append_perm (·.2 = A) choices)
    simp only [total_append] at split
    refine ⟨total (choices.filter (·.2 = A)) (·.1), total_nonneg (by grind), choices.filter (fun c => !decide (c.2 = A)),
      by grind, ?_, fun G hG => ?_⟩
    · have := split (·.1); simp only [Option.elim]; algebra
    · have score := scores G hG
      rw [← split, total_congr (g := fun c => size A G * c.1) (by clear split scores score; grind), total_mul] at score
      simp only [Option.elim]; algebra
  · rintro ⟨w, w0, choices, ok, sum, scores⟩
    simp only [Option.elim] at sum scores
    exact ⟨(w, A) :: choices, by grind, by rw [total_cons]; grind,
      fun G hG => by have := scores G hG; rw [total_cons]; grind⟩

/-- What finitely many algorithms can achieve is described by linear inequalities. -/
theorem achievable_polyhedral (size : α → Graph → Rat) (graphs algorithms) :
    IsPolyhedral (Achievable size graphs algorithms) := by
  induction algorithms with
  | cons A rest ih => rw [funext fun x => propext (achievable_cons size graphs A rest x)]; exact ih.eliminate _
  | nil =>
    refine ⟨(· none) :: (-· none) :: graphs.map fun G x => -x (some G), ?_, fun x => ?_⟩
    all_goals simp only [forall_mem_cons, forall_mem_map]
    · simp [IsLinear, Rat.neg_add, Rat.mul_neg]
    · constructor
      · rintro ⟨_ | ⟨c, _⟩, ok, h⟩
        · simp only [total_nil] at h; grind
        · simpa using ok c mem_cons_self
      · exact fun h => ⟨[], by simp, by simp only [total_nil]; grind⟩

/-- Each round makes at most one match. -/
theorem length_play_le (A G past matched) : (play A past matched G).length ≤ matched.length + G.length := by
  induction G generalizing past matched <;> grind [play]

/-- On Gₙ, finitely many algorithms stand for all, as there are finitely many lists of scores. -/
theorem finite_algorithms {n} {graphs : List Graph} (h : ∀ G ∈ graphs, InGn n G) :
    ∃ algorithms : List Online, ∀ A, ∃ B ∈ algorithms, ∀ G ∈ graphs, matchingSize B G = matchingSize A G := by
  let scores (A : Online) := graphs.map fun G => (play A [] [] G).length
  obtain ⟨words, all⟩ := finite_words (range (n + 1)) graphs.length
  refine ⟨words.map fun w => Classical.epsilon (scores · = w), fun A => ⟨_, mem_map_of_mem (all (scores A) ?_ ?_), ?_⟩⟩
  · simp [scores]
  · exact forall_mem_map.2 fun G hG => by have := length_play_le A G [] []; have := (h G hG).1.1; grind
  · have same := Classical.epsilon_spec (p := (scores · = scores A)) ⟨A, rfl⟩
    exact fun G hG => congrArg Nat.cast (map_inj_left.1 same G hG)

/-- The maximum that defines ρₙ is attained, given any bound on the guarantees. -/
theorem exists_value {n bound} (bounded : ∀ A, onDn n (expectedSize matchingSize A) ≤ bound) :
    ∃ x, IsValue n x := by
  obtain ⟨graphs, listed⟩ := finite_Gn n
  obtain ⟨algorithms, stands⟩ := finite_algorithms fun G => (listed G).1
  obtain ⟨proxy, stands⟩ := Classical.skolem.1 stands
  have line (t) : Achievable matchingSize graphs algorithms (fun i => i.elim 1 (fun _ => 0) + t * i.elim 0 fun _ => 1) ↔
      ∃ A, ∀ G, InGn n G → t ≤ expectedSize matchingSize A G := by
    simp only [Achievable, Option.elim, Rat.mul_zero, Rat.add_zero, Rat.zero_add, Rat.mul_one, ← listed]
    refine ⟨fun ⟨choices, ok, sum, h⟩ => ⟨⟨choices, fun c m => (ok c m).1, sum⟩, h⟩, fun ⟨A, h⟩ => ?_⟩
    refine ⟨A.choices.map fun c => (c.1, proxy c.2), ?_, ?_, fun G hG => ?_⟩
    · rw [forall_mem_map]; exact fun c m => ⟨A.nonnegative c m, (stands c.2).1⟩
    · rw [total_map]; exact A.sumsToOne
    · simpa only [total_map, (stands _).2 G hG, expectedSize] using h G hG
  have secured {A y} (h : IsGuarantee n (expectedSize matchingSize A) y) :=
    (line y).2 ⟨A, fun G hG => h.2 _ ⟨G, hG, rfl⟩⟩
  obtain ⟨_, start⟩ := exists_guarantee n (expectedSize matchingSize (.sure (ranking [])))
  obtain ⟨t, reached, greatest⟩ := (achievable_polyhedral matchingSize graphs algorithms).exists_greatest _ _
    (secured start) fun t h => have ⟨A, h⟩ := (line t).1 h; Rat.le_trans (le_onDn h) (bounded A)
  obtain ⟨A, good⟩ := (line t).1 reached
  obtain ⟨x, hx⟩ := exists_guarantee n (expectedSize matchingSize A)
  exact ⟨x, ⟨A, hx⟩, fun y ⟨_, hy⟩ => Rat.le_trans (greatest y (secured hy)) (hx.ge good)⟩

end Feige
