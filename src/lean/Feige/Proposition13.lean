import Feige.Proposition12
/-! # Proposition 13: averaging forgets the graph -/
namespace Feige

/-- Proposition 13. In a normal graph each round before t leaves its partner short of full, and each
round from t on leaves all the remaining tanks full. -/
theorem averaging_forgets : Statement.averaging_forgets := fun n _ G ⟨h, t, ht, short, full⟩ => by
  rw [averagingOn_monotone]
  refine h.averagingOn_eq fun i hi => ?_
  have ⟨_, iLe⟩ := mem_fromTo.1 hi
  have round : i ≤ G.length := h.1.1.1.1 ▸ iLe
  refine (Nat.lt_or_ge i t).imp (fun early => ?_) fun late j hj => ?_
  · exact h.1.load_final hi iLe (Nat.le_refl n) ▸ short i (by grind)
  · have mem : j ∈ fromTo 1 n := by grind
    exact Rat.le_antisymm (load_le_one round mem) (full j (by grind) ▸ load_mono late round mem)

end Feige
