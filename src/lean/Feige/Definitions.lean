/-!
# The definitions

Every formal statement is written in the terms of this file, which proves nothing.

How to read it: `f x y` is f(x, y), and `fun x => …` is the function x ↦ …, as is a bracket with a
dot for x. `Nat` is 0, 1, 2, …, where subtraction stops at 0. `Rat` is the rational numbers, in
which every division here is done. `Prop` is a statement, and a `structure` is a tuple of data and
conditions. `p.1` and `p.2` are the parts of a pair, and `match` goes by cases. What stands in
`{…}` or `[…]` after a new name, and the words `deriving Decidable`, matter only to the computer.

`[]` is the empty list, `a :: L` is L with a put in front, and `++` joins two lists. For a list L:
- `L.take i` is its first i entries, and `L.drop i` the others.
- `L.map f` applies f to each entry, and `L.flatMap f` then joins the resulting lists.
- `L.filter p` keeps the entries that satisfy p, and `L.find? p` gives the first, if there is one.
- `L.max?.getD 0` is its greatest entry, or 0 if it is empty.
- `L.foldl f x` starts from x, and replaces it by f(x, a) for each entry a in turn.
-/
namespace Feige

/-! ## Counting -/

/-- The list a, a + 1, …, b. It is empty if b < a. -/
def fromTo (a b : Nat) : List Nat := List.range' a (b + 1 - a)

/-- The i-th entry of a list, counting from 1. -/
def nth {α : Type} [Inhabited α] (L : List α) (i : Nat) : α := L.getD (i - 1) default

/-- The sum of f(x) over the entries x of a list. -/
def total {α : Type} (L : List α) (f : α → Rat) : Rat := (L.map f).sum

/-- The sum f(a) + f(a + 1) + … + f(b). -/
def sumFromTo (a b : Nat) (f : Nat → Rat) : Rat := total (fromTo a b) f

/-- The expected value of f(x), for x drawn uniformly from a list. -/
def mean {α : Type} (L : List α) (f : α → Rat) : Rat := total L f / L.length

/-- The absolute value of x. -/
def abs (x : Rat) : Rat := max x (-x)

/-- The factorial n!. -/
def factorial : Nat → Nat
  | 0 => 1
  | n + 1 => (n + 1) * factorial n

/-- The harmonic number 1 + 1/2 + … + 1/n. -/
def harmonic (n : Nat) : Rat := sumFromTo 1 n fun i => 1 / i

/-- Every order of a list: order all but its first entry, then insert that at each place. -/
def orders : List Nat → List (List Nat)
  | [] => [[]]
  | a :: L => (orders L).flatMap fun π => (fromTo 0 L.length).map fun i => π.take i ++ a :: π.drop i

/-- The permutations of 1, …, n, each as the list π(1), …, π(n). -/
def permutations (n : Nat) : List (List Nat) := orders (fromTo 1 n)

/-- d(n), the number of permutations of 1, …, n that have no fixed point. -/
def derangements (n : Nat) : Nat :=
  ((permutations n).filter fun π => ∀ i ∈ fromTo 1 n, nth π i ≠ i).length

/-- x is the greatest of the numbers that have the property P. -/
def IsGreatest {α : Type} [LE α] (P : α → Prop) (x : α) : Prop := P x ∧ ∀ y, P y → y ≤ x

/-- x is the least of the numbers that have the property P. -/
def IsLeast {α : Type} [LE α] (P : α → Prop) (x : α) : Prop := P x ∧ ∀ y, P y → x ≤ y

/-- A claim about e holds with 1/0! + 1/1! + … + 1/m! in the place of e, for all large m.
As e is transcendental, a comparison of rational functions of e is true just when this is. -/
def AtE (claim : Rat → Prop) : Prop :=
  ∃ M : Nat, ∀ m : Nat, M ≤ m → claim (sumFromTo 0 m fun j => 1 / factorial j)

/-- The k of Theorem 8: the largest integer from 1 to n with H(n) − H(n − k) ≤ 1. -/
def IsFullRounds (n k : Nat) : Prop :=
  IsGreatest (fun k => 1 ≤ k ∧ k ≤ n ∧ harmonic n - harmonic (n - k) ≤ 1) k

/-! ## Graphs -/

/-- A graph lists the arrivals in the order in which they come, each as the list of its neighbours.
The offline vertices are called 1, …, n. So `j ∈ nth G i` says that uᵢvⱼ is an edge. -/
abbrev Graph := List (List Nat)

/-- G has n arrivals and n offline vertices. Each list of neighbours is what remains of 1, …, n
after some deletions, so its order tells an algorithm nothing. -/
def IsSquare (n : Nat) (G : Graph) : Prop := G.length = n ∧ ∀ u ∈ G, u.Sublist (fromTo 1 n)
deriving Decidable

/-- G is in Gₙ: it has n vertices a side, and a perfect matching. -/
def InGn (n : Nat) (G : Graph) : Prop :=
  IsSquare n G ∧ ∃ partner ∈ permutations n, ∀ i ∈ fromTo 1 n, nth partner i ∈ nth G i
deriving Decidable

/-- G has n vertices a side, and contains the diagonal: every uᵢvᵢ is an edge. -/
def HasDiagonal (n : Nat) (G : Graph) : Prop := IsSquare n G ∧ ∀ i ∈ fromTo 1 n, i ∈ nth G i
deriving Decidable

/-- G contains the diagonal, and no backward edge: no uᵢvⱼ with j < i. -/
def IsTriangular (n : Nat) (G : Graph) : Prop :=
  HasDiagonal n G ∧ ∀ i ∈ fromTo 1 n, ∀ j ∈ nth G i, i ≤ j
deriving Decidable

/-- β, the last arrival that has a backward edge, or 0 if none has. -/
def lastBackward (n : Nat) (G : Graph) : Nat :=
  ((fromTo 1 n).filter fun i => ∃ j ∈ nth G i, j < i).max?.getD 0

/-- G′, which is G without the backward edges of the arrival β. -/
def pruned (n : Nat) (G : Graph) : Graph :=
  (fromTo 1 n).map fun i => if i = lastBackward n G then (nth G i).filter (i ≤ ·) else nth G i

/-- MonotoneG, in which uᵢ sees vᵢ, …, vₙ. -/
def monotoneG (n : Nat) : Graph := (fromTo 1 n).map fun i => fromTo i n

/-- The graph of Dₙ for the permutation τ: the neighbours of uᵢ are τ(i), …, τ(n). They are listed
in increasing order, so that the list does not give τ away. -/
def graphOfDn (n : Nat) (τ : List Nat) : Graph :=
  (fromTo 1 n).map fun i => (fromTo 1 n).filter fun j => j ∈ τ.drop (i - 1)

/-- The expected score on Dₙ, that is, for a uniformly random permutation τ. -/
def onDn (n : Nat) (score : Graph → Rat) : Rat := mean (permutations n) fun τ => score (graphOfDn n τ)

/-- x is the least score on any graph in Gₙ. -/
def IsGuarantee (n : Nat) (score : Graph → Rat) (x : Rat) : Prop :=
  IsLeast (fun y => ∃ G, InGn n G ∧ score G = y) x

/-! ## The integral game -/

/-- A deterministic online algorithm sees the past arrivals, the offline vertices that it has
matched, and the neighbours of the new arrival. It names `some` vertex, or `none`. -/
abbrev Online := (past : Graph) → (matched : List Nat) → (u : List Nat) → Option Nat

/-- The offline vertices that A has matched once the remaining arrivals have come. An arrival
is sent away unless A names an exposed neighbour. -/
def play (A : Online) (past : Graph) (matched : List Nat) : Graph → List Nat
  | [] => matched
  | u :: later =>
    match (A past matched u).filter fun v => v ∈ u ∧ v ∉ matched with
    | some v => play A (past ++ [u]) (v :: matched) later
    | none => play A (past ++ [u]) matched later

/-- The size of the matching that A makes on G. -/
def matchingSize (A : Online) (G : Graph) : Rat := (play A [] [] G).length

/-- Ranking with the rank order π names the first vertex in π that is an exposed neighbour. -/
def ranking (π : List Nat) : Online := fun _ matched u => π.find? fun v => v ∈ u ∧ v ∉ matched

/-- ρₙ(Ranking, G), the expected size for a uniformly random rank order. -/
def rankingOn (n : Nat) (G : Graph) : Rat := mean (permutations n) fun π => matchingSize (ranking π) G

/-- ρₙ(Ranking, Dₙ). -/
def rankingOnDn (n : Nat) : Rat := onDn n (rankingOn n)

/-! ## The fractional game -/

/-- The load of vⱼ after all the arrivals of G, if `weight past u j` is what an arrival with the
neighbours u pours into vⱼ after the arrivals `past`. -/
def loadFrom (weight : Graph → List Nat → Nat → Rat) (G : Graph) (j : Nat) : Rat :=
  sumFromTo 1 G.length fun i => weight (G.take (i - 1)) (nth G i) j

/-- A deterministic fractional online algorithm. Its weights are never negative and lie on edges.
No arrival pours more than 1, and no offline vertex takes more than 1. -/
structure Fractional (n : Nat) where
  weight : (past : Graph) → (u : List Nat) → (j : Nat) → Rat
  nonnegative : ∀ past u j, 0 ≤ weight past u j
  onEdges : ∀ past u j, j ∉ u → weight past u j = 0
  poursAtMostOne : ∀ past u, sumFromTo 1 n (weight past u) ≤ 1
  takesAtMostOne : ∀ G j, loadFrom weight G j ≤ 1

/-- The size of the fractional matching that A makes on G. -/
def fractionalSize (n : Nat) (A : Fractional n) (G : Graph) : Rat := sumFromTo 1 n (loadFrom A.weight G)

/-- The level that one unit of water reaches in the tanks u, whose loads are x. Spread over the
tanks that are no fuller than w, it would stand at (1 + their loads) / their number; the level is
the least of these heights and 1. The theorem `level_isGreatest` confirms that it is the greatest
λ ≤ 1 to which one unit can raise all the tanks that are below λ. -/
def level (x : Nat → Rat) (u : List Nat) : Rat :=
  let height (tanks : List Nat) : Rat := (1 + total tanks x) / tanks.length
  (u.map fun w => height (u.filter fun v => x v ≤ x w)).foldr min 1

/-- One round of Balance, on the list of the n loads: neighbours below the level rise to it. -/
def balanceRound (n : Nat) (loads : List Rat) (u : List Nat) : List Rat :=
  let water := level (nth loads) ((fromTo 1 n).filter fun j => j ∈ u)
  (fromTo 1 n).map fun j => if j ∈ u then max (nth loads j) water else nth loads j

/-- mᵢ(j), the load of vⱼ after i rounds of Balance, starting from n empty tanks. -/
def load (n : Nat) (G : Graph) (i j : Nat) : Rat :=
  nth ((G.take i).foldl (balanceRound n) (List.replicate n 0)) j

/-- m(G), the size of Balance's fractional matching. -/
def balanceOn (n : Nat) (G : Graph) : Rat := sumFromTo 1 n fun j => load n G n j

/-- ρ_{f,n}(Balance, Dₙ). -/
def balanceOnDn (n : Nat) : Rat := onDn n (balanceOn n)

/-! ## The values of the games -/

/-- A randomised algorithm tosses all its coins before play: it draws one of finitely many
deterministic algorithms. Each choice is a pair of a probability and an algorithm. -/
structure Randomised (Algorithm : Type) where
  choices : List (Rat × Algorithm)
  nonnegative : ∀ choice ∈ choices, 0 ≤ choice.1
  sumsToOne : total choices (fun choice => choice.1) = 1

/-- ρₙ(A, G), the expected size that a randomised algorithm makes on G. -/
def expectedSize {Algorithm : Type} (size : Algorithm → Graph → Rat) (A : Randomised Algorithm)
    (G : Graph) : Rat := total A.choices fun choice => choice.1 * size choice.2 G

/-- x is ρₙ(Ranking, −), what Ranking guarantees. -/
def IsRankingGuarantee (n : Nat) (x : Rat) : Prop := IsGuarantee n (rankingOn n) x

/-- x is ρ_{f,n}(Balance, −), what Balance guarantees. -/
def IsBalanceGuarantee (n : Nat) (x : Rat) : Prop := IsGuarantee n (balanceOn n) x

/-- x is ρₙ(−, Dₙ), the most that any randomised algorithm expects on Dₙ. -/
def IsBestOnDn (n : Nat) (x : Rat) : Prop :=
  IsGreatest (fun y => ∃ A : Randomised Online, onDn n (expectedSize matchingSize A) = y) x

/-- x is ρ_{f,n}(−, Dₙ), the most that any randomised fractional algorithm expects on Dₙ. -/
def IsFractionalBestOnDn (n : Nat) (x : Rat) : Prop :=
  IsGreatest (fun y => ∃ A : Randomised (Fractional n),
    onDn n (expectedSize (fractionalSize n) A) = y) x

/-- x is ρₙ, the most that any randomised algorithm guarantees. -/
def IsValue (n : Nat) (x : Rat) : Prop :=
  IsGreatest (fun y => ∃ A : Randomised Online, IsGuarantee n (expectedSize matchingSize A) y) x

/-- x is ρ_{f,n}, the most that any randomised fractional algorithm guarantees. -/
def IsFractionalValue (n : Nat) (x : Rat) : Prop :=
  IsGreatest (fun y => ∃ A : Randomised (Fractional n),
    IsGuarantee n (expectedSize (fractionalSize n) A) y) x

/-! ## Ordered graphs and the averaging process -/

/-- G is ordered: it is triangular, mᵢ(i) ≤ mⱼ(j) for all i < j, and mᵢ(i) ≥ mᵢ(j) for all i and j. -/
def IsOrdered (n : Nat) (G : Graph) : Prop :=
  IsTriangular n G ∧ ∀ i ∈ fromTo 1 n, ∀ j ∈ fromTo 1 n,
    (i < j → load n G i i ≤ load n G j j) ∧ load n G i j ≤ load n G i i
deriving Decidable

/-- G is normal: it is ordered, and if vₜ is the first vertex that ends full, then round t leaves
vₜ, …, vₙ all full. -/
def IsNormal (n : Nat) (G : Graph) : Prop :=
  IsOrdered n G ∧ ∃ t ∈ fromTo 1 n,
    (∀ j ∈ fromTo 1 (t - 1), load n G n j < 1) ∧ ∀ j ∈ fromTo t n, load n G t j = 1
deriving Decidable

/-- x is the least m(G) of any ordered graph. -/
def IsLeastOnOrdered (n : Nat) (x : Rat) : Prop :=
  IsLeast (fun y => ∃ G, IsOrdered n G ∧ balanceOn n G = y) x

/-- The average load of vᵢ, …, vₙ after round i. -/
def averageLoad (n : Nat) (G : Graph) (i : Nat) : Rat := mean (fromTo i n) (load n G i)

/-- s(i), the slackness of round i: how far the largest of those loads exceeds their average. -/
def slackness (n : Nat) (G : Graph) (i : Nat) : Rat :=
  ((fromTo i n).map (load n G i)).max?.getD 0 - averageLoad n G i

/-- Cᵢ, what round i earns: its average, and an equal share of each earlier round's slackness. -/
def earnings (n : Nat) (G : Graph) (i : Nat) : Rat :=
  averageLoad n G i + sumFromTo 1 (i - 1) fun l => slackness n G l / (n - l)

/-- m′ᵢ(i), the credit of round i: its earnings, but 1 from the first round that earns 1 or more. -/
def credit (n : Nat) (G : Graph) (i : Nat) : Rat :=
  if ∃ l ∈ fromTo 1 i, 1 ≤ earnings n G l then 1 else earnings n G i

/-- m′(G), the size of the averaging process. -/
def averagingOn (n : Nat) (G : Graph) : Rat := sumFromTo 1 n (credit n G)

end Feige
