import Feige.FractionalMatchings
/-! # Balance: the level of a round, and how the loads grow -/
namespace Feige
open List
variable {n i j : Nat} {G : Graph}

/-- The water that it takes to raise the tanks u, whose loads are x, to the height t. -/
def needed (x : Nat → Rat) (u : List Nat) (t : Rat) : Rat := total u fun v => max 0 (t - x v)

/-- The level is one of its candidates, and the least of them. -/
theorem foldr_min (l : List Rat) : l.foldr min 1 ∈ 1 :: l ∧ ∀ a ∈ 1 :: l, l.foldr min 1 ≤ a := by
  induction l with
  | nil => simp
  | cons a l ih =>
    rw [foldr_cons, Rat.min_def]; generalize l.foldr min 1 = m at *
    simp only [mem_cons, forall_eq_or_imp] at *; grind only

/-- The level is at most 1 and takes at most one unit. Below 1, it is the height of one unit in
some tanks, so it takes a whole unit, and any greater height takes more. -/
theorem level_spec (x u) : level x u ≤ 1 ∧ needed x u (level x u) ≤ 1 ∧
    (level x u < 1 → ∃ tanks : Rat, 0 < tanks ∧ ∀ t, 1 + tanks * (t - level x u) ≤ needed x u t) := by
  have ⟨mem, low⟩ := foldr_min (u.map fun w => let S := u.filter (x · ≤ x w); (1 + total S x) / S.length)
  rw [← level] at mem low
  generalize level x u = l at *
  have pos {w} (h : w ∈ u) : (0 : Rat) < (u.filter (x · ≤ x w)).length :=
    Rat.natCast_pos.2 (length_pos_of_mem (a := w) (by simp [h]))
  have part (w t) : total u (fun v => if decide (x v ≤ x w) then t - x v else 0)
      = t * (u.filter (x · ≤ x w)).length - total (u.filter (x · ≤ x w)) x := by
    rw [← total_filter, total_sub, total_const, Rat.mul_comm]
  refine ⟨low 1 (by simp), ?_, fun lt => ?_⟩
  · by_cases e : u.filter (x · < l) = []
    · rw [needed, total_congr (g := fun _ => 0) fun v m => by
        have : ¬x v < l := by simpa using filter_eq_nil_iff.1 e v m
        clear mem low pos part e; grind only [= Rat.max_def]]
      simp; decide
    · obtain ⟨w, m, fullest⟩ := exists_max x e
      simp only [mem_filter, decide_eq_true_eq] at m fullest
      have := (le_div_iff (pos m.1)).1 (low _ (mem_cons_of_mem _ (mem_map_of_mem m.1)))
      rw [← Rat.sub_right_le_iff_le_add, ← part] at this
      refine Rat.le_trans (total_le fun v hv => ?_) this
      have := fullest v; clear mem low pos part e fullest; grind only [= Rat.max_def]
  · obtain ⟨w, m, e⟩ := mem_map.1 ((mem_cons.1 mem).resolve_left (Rat.ne_of_lt lt))
    have := (div_le_iff (pos m)).1 (Std.le_of_eq e)
    refine ⟨_, pos m, fun t => Rat.le_trans ?_ (total_le
      (f := fun v => if decide (x v ≤ x w) then t - x v else 0) fun v _ => ?_)⟩
    · rw [part]; clear e mem; algebra
    · clear mem low pos part e this; grind only [= Rat.max_def]

/-- The level is what the page defines: as high as one unit of water can reach, up to 1. -/
theorem level_isGreatest (x u) :
    IsGreatest (fun t => t ≤ 1 ∧ total u (fun v => max 0 (t - x v)) ≤ 1) (level x u) := by
  have ⟨one, enough, beyond⟩ := level_spec x u
  refine ⟨⟨one, enough⟩, fun t ⟨_, reach⟩ => Rat.not_lt.1 fun higher => ?_⟩
  obtain ⟨tanks, pos, more⟩ := beyond (by algebra)
  have := Rat.mul_pos pos ((Rat.lt_iff_sub_pos _ _).1 higher)
  have := Rat.le_trans (more t) reach
  algebra

/-- A level below 1 takes the whole unit. -/
theorem needed_level {x u} (h : level x u < 1) : needed x u (level x u) = 1 := by
  have ⟨_, _, beyond⟩ := level_spec x u
  obtain ⟨_, _, more⟩ := beyond h
  have := more (level x u); algebra

/-- The neighbours of the arrival that has i arrivals before it. -/
def neighbours (n : Nat) (G : Graph) (i : Nat) : List Nat := (fromTo 1 n).filter (· ∈ nth G (i + 1))

/-- The level of the round that follows the first i. -/
def nextLevel (n : Nat) (G : Graph) (i : Nat) : Rat := level (load n G i) (neighbours n G i)

/-- All the water poured in the first i rounds. -/
def volume (n : Nat) (G : Graph) (i : Nat) : Rat := total (fromTo 1 n) (load n G i)

/-- The tanks start empty. -/
@[simp] theorem load_zero : load n G 0 = fun _ => 0 := by
  funext j; simp only [load, take_zero, foldl_nil, nth, getD_eq_getElem?_getD, getElem?_replicate]; split <;> rfl

/-- One round: neighbours below the level rise to it. -/
theorem load_succ (hi : i < G.length) (hj : j ∈ fromTo 1 n) : load n G (i + 1) j =
    if j ∈ nth G (i + 1) then max (load n G i j) (nextLevel n G i) else load n G i j := by
  rw [load, take_succ_eq_append_getElem hi, foldl_append, foldl_cons, foldl_nil, balanceRound, nth_map _ hj,
    show G[i] = nth G (i + 1) by simp [nth, hi]]
  rfl

/-- Loads never fall. -/
theorem load_mono {k} (h : i ≤ k) (hk : k ≤ G.length) (hj : j ∈ fromTo 1 n) : load n G i j ≤ load n G k j := by
  induction h with
  | refl => exact Rat.le_refl
  | @step k _ ih => have := ih (by omega); rw [load_succ hk hj]; grind only [= Rat.max_def]

/-- No tank overflows. -/
theorem load_le_one (hi : i ≤ G.length) (hj : j ∈ fromTo 1 n) : load n G i j ≤ 1 := by
  induction i with
  | zero => rw [load_zero]; algebra
  | succ i ih =>
    have := ih (by omega); have : nextLevel n G i ≤ 1 := (level_spec ..).1
    rw [load_succ hi hj]; grind only [= Rat.max_def]

/-- A round pours what it takes to reach its level. -/
theorem volume_succ (hi : i < G.length) :
    volume n G (i + 1) = volume n G i + needed (load n G i) (neighbours n G i) (nextLevel n G i) := by
  rw [volume, volume, needed, neighbours, total_filter, ← total_add]
  exact total_congr fun j hj => by rw [load_succ hi hj]; grind

/-- A round pours at most one unit. -/
theorem volume_succ_le (hi : i < G.length) : volume n G (i + 1) ≤ volume n G i + 1 :=
  volume_succ hi ▸ Rat.add_le_add_left.2 (level_spec ..).2.1

/-- A round whose level is below 1 pours a whole unit. -/
theorem volume_succ_eq (hi : i < G.length) (h : nextLevel n G i < 1) : volume n G (i + 1) = volume n G i + 1 := by
  rw [volume_succ hi, nextLevel, needed_level h]

/-- A round leaves each of its neighbours at its level or above. -/
theorem nextLevel_le (hi : i < G.length) (hj : j ∈ fromTo 1 n) (edge : j ∈ nth G (i + 1)) :
    nextLevel n G i ≤ load n G (i + 1) j := by
  rw [load_succ hi hj, if_pos edge]; grind only [= Rat.max_def]

/-- Balance is one of the fractional algorithms over which the values of the game range. -/
theorem balance_fractional (n) : ∃ A, ∀ G, G.length = n → fractionalSize n A G = balanceOn n G := by
  let loads (G : Graph) (v : Nat) := if v ∈ fromTo 1 n then load n G G.length v else 0
  have sum (G) : total (fromTo 1 n) (loads G) = volume n G G.length := total_congr fun _ h => if_pos h
  have before (G : Graph) (u) : load n (G ++ [u]) G.length = load n G G.length := by funext; simp [load]
  have legal : LegalLoads n loads := by
    refine ⟨fun v => by simp [loads], fun G u v => ?_, fun G u v out => ?_, fun G v => ?_, fun G u => ?_⟩
    · simp only [loads, ← before G u]; split
      · exact load_mono (by simp) (Nat.le_refl _) ‹_›
      · exact Rat.le_refl
    · simp only [loads, ← before G u, length_append, length_singleton]; split
      · rw [load_succ (by simp) ‹_›, if_neg (by simpa [nth] using out)]
      · rfl
    · simp only [loads]; split
      · exact load_le_one (Nat.le_refl _) ‹_›
      · decide
    · simpa [sum, volume, before] using volume_succ_le (n := n) (G := G ++ [u]) (i := G.length) (by simp)
  obtain ⟨A, same⟩ := legal.algorithm
  exact ⟨A, fun G len => by rw [fractionalSize, same, sumFromTo, sum, len]; rfl⟩

end Feige
