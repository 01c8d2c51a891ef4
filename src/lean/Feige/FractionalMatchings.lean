import Feige.Model
/-! # Fractional algorithms, seen through their loads, and how they imitate integral ones -/
namespace Feige
open List
variable {n : Nat}

/-- `loads G v` is the load of v after the arrivals G, under some legal fractional algorithm. -/
structure LegalLoads (n : Nat) (loads : Graph → Nat → Rat) : Prop where
  start : ∀ v, loads [] v = 0
  grows : ∀ G u v, loads G v ≤ loads (G ++ [u]) v
  edges : ∀ G u v, v ∉ u → loads (G ++ [u]) v = loads G v
  room : ∀ G v, loads G v ≤ 1
  unit : ∀ G u, total (fromTo 1 n) (loads (G ++ [u])) ≤ total (fromTo 1 n) (loads G) + 1

/-- An arrival adds its weights to the loads. -/
theorem loadFrom_append (weight G u) :
    loadFrom weight (G ++ [u]) = fun v => loadFrom weight G v + weight G u v := by
  funext v
  simp only [loadFrom, length_append, length_singleton]
  rw [sumFromTo_succ]
  congr 1
  · exact total_congr fun i hi => by
      have : i - 1 < G.length := by grind
      simp [nth, take_append_of_le_length (Nat.le_of_lt this), getElem?_append_left this]
  · simp [nth]

/-- The loads of a fractional algorithm are legal. -/
theorem Fractional.legal (A : Fractional n) : LegalLoads n (loadFrom A.weight) where
  start _ := rfl
  grows G u v := by have := A.nonnegative G u v; simp only [loadFrom_append]; algebra
  edges G u v h := by simp [loadFrom_append, A.onEdges G u v h, Rat.add_zero]
  room := A.takesAtMostOne
  unit G u := by rw [loadFrom_append, total_add]; exact Rat.add_le_add_left.2 (A.poursAtMostOne G u)

/-- Legal loads are those of a fractional algorithm, which pours their increases. -/
theorem LegalLoads.algorithm {loads} (h : LegalLoads n loads) : ∃ A : Fractional n, loadFrom A.weight = loads := by
  have same : loadFrom (fun G u v => loads (G ++ [u]) v - loads G v) = loads := by
    funext G v
    rw [← reverse_reverse G]
    induction G.reverse with
    | nil => exact (h.start v).symm
    | cons u G ih => simp only [reverse_cons, loadFrom_append, ih]; algebra
  refine ⟨⟨_, fun G u v => ?_, fun G u v out => ?_, fun G u => ?_, same.symm ▸ h.room⟩, same⟩
  · exact sub_nonneg (h.grows G u v)
  · rw [h.edges G u v out, Rat.sub_self]
  · rw [sumFromTo, total_sub, Rat.sub_right_le_iff_le_add, Rat.add_comm]; exact h.unit G u

/-- The last arrival changes nothing, or matches one exposed neighbour. -/
theorem play_append (A G u past matched) : play A past matched (G ++ [u]) = play A past matched G ∨
    ∃ v ∈ u, v ∉ play A past matched G ∧ play A past matched (G ++ [u]) = v :: play A past matched G := by
  induction G generalizing past matched with
  | nil => simp only [nil_append, play]; split <;> grind [Option.filter_eq_some_iff]
  | cons w G ih => simp only [cons_append, play]; split <;> exact ih ..

/-- Every integral algorithm is a fractional one whose loads are 0 and 1. -/
theorem exists_imitation (n) (A : Online) :
    ∃ B, ∀ G, IsSquare n G → fractionalSize n B G = matchingSize A G := by
  let full (matched : List Nat) (v : Nat) : Rat := if v ∈ matched then 1 else 0
  have sale {v matched} (h : v ∉ matched) : total (fromTo 1 n) (full (v :: matched)) =
      total (fromTo 1 n) (full matched) + if v ∈ fromTo 1 n then 1 else 0 := by
    split
    next m =>
      simp only [total_perm (perm_cons_erase m), total_cons]
      rw [total_congr (g := full matched) (by have := @nodup_fromTo 1 n; grind)]; grind
    next => rw [Rat.add_zero]; exact total_congr (by grind)
  have step := fun G u => play_append A G u [] []
  have legal : LegalLoads n fun G => full (play A [] [] G) := by
    refine ⟨fun _ => rfl, fun G u v => ?_, fun G u v _ => ?_, fun G v => by grind, fun G u => ?_⟩
    all_goals rcases step G u with e | ⟨w, _, new, e⟩ <;> rw [e]
    case refine_3.inr => rw [sale new]; algebra
    all_goals clear sale step; grind
  obtain ⟨B, same⟩ := legal.algorithm
  refine ⟨B, fun G square => ?_⟩
  have inside := square.2
  rw [fractionalSize, same, matchingSize, sumFromTo]
  rw [← reverse_reverse G] at inside ⊢
  generalize G.reverse = R at inside
  induction R with
  | nil => simp [play, full]
  | cons u R ih =>
    have ih := ih fun w m => inside w (by simp_all)
    rw [reverse_cons]
    rcases step R.reverse u with e | ⟨w, m, new, e⟩ <;> simp only [e]
    · exact ih
    · rw [sale new, if_pos ((inside u (by simp)).subset m), ih]; simp

end Feige
