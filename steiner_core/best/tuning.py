"""The constants that steer `best`. They decide how fast it is, and never whether it is right.

Work is counted as `Run.work` is: one unit is about one arc scanned. Read a constant as
`tuning.NAME` at the moment of use, so that a test can change it.
"""

# The stages

SMALL_ARCS = 1000
"""Up to this size, dual ascent comes before the reductions, where it can be watched."""
LARGE_ARCS = 60_000
"""Above this size the reductions take seconds, so they wait for a better tree and bound."""
PROJECTION_PENALTY = 16
"""When a tree is grown again in a reduced network, an edge away from it costs this many times."""

# Large graphs

SHALLOW_HOPS, SHALLOW_VERTICES = 20, 10_000
"""A random graph has this many vertices within so few hops, and a map has far fewer."""
LARGE_EXPOSED = 0.2
"""The degree tests come first if this share of the vertices are terminals, or have few edges."""
LARGE_FEW_TERMINALS = 300
"""Up to this many, paths are long, and trees on shaken costs find routes that a bound misses."""
LARGE_MOST_RELAXED = 2_000_000
"""Arcs and vertices of cuts. The relaxation needs about 300 bytes for each."""
LARGE_LAST_CUTS, LARGE_ASCENT_PROGRESS = 100, 100
"""Past that size, dual ascent ends once only one terminal in so many is still rising, and work for
half of the arcs has closed less than one part in so many of the gap. The last cuts are huge."""
LARGE_PEERS_PERCENT = 15
"""Of the terminals. With more peers a sweep is cheaper, but it overlooks cuts that matter."""
LARGE_STEP_PERCENT = 130
"""Of the relaxation's usual step, as there is time for only a few sweeps."""
LARGE_LAST_BOUND_MARGIN = 1.5
"""The sweeps end when the time left is this many times what the last bound took."""
LARGE_LONGEST_ROUTE = 200
"""Of the tree, for a first flow. From there it goes to the nearest senior."""
LARGE_UNPAID_PERCENT = 4
"""Of the terminals: the most senior start with no cuts. Theirs are huge, and block the others."""
LARGE_SWEEPS = (2, 2, 3, 4, 4, 4)
"""Before each bound. The first come soon, as the time limit may be near."""
LARGE_PROGRESS = 12
"""The reductions take over when a round closes less than one part in this many of the gap."""
SHAKEN_TREES, SHAKEN_PATIENCE, SHAKEN_PROGRESS = 3, 2, 100
"""The trees on shaken costs that make a core. The relaxation takes over when so many cores in a row
have each closed less than one part in so many of the gap."""
CORE_WORK_PER_ARC = 300
"""For the proof in a reduced core. It finds its best tree long before it ends."""

# The scheduler

GAIN_REWARD = 4.0
"""The extra share of the strategy that is lowering the cost fastest. Most have a share of 1."""
GAIN_FADING = 5
"""A gain fades over one part in this many of the run so far, as early gains come cheaply."""
WORK_PER_TURN = 100
"""What a turn costs the scheduler itself. It keeps an idle strategy from taking every turn."""
PROOF_SHARE = 2
"""A proof that is far off still gives the bound, and trees along its paid arcs."""
PROOF_SHARE_CLOSE, PROOF_SHARE_IN_REACH = 8, 25
"""With a narrow gap, and with a small network too or few terminals. Then the tree is mostly
optimal, and only the proof is missing."""
REACH_ARCS = 25_000
"""A proof with many terminals is in reach on up to this many arcs."""
HEURISTICS_DELAY = 20
"""In work per arc, over the proof's share. Its first ascents settle most easy graphs alone."""
NARROW_GAP_EDGES = 10
"""A gap is narrow if it is worth at most this many average edges of the tree."""
NARROW_GAP_PARTS = 25
"""Or one part in this many of the cost, unless the graph is large. The relaxation closes that."""

# Reports and playback

REPORT_WORK_PER_ARC, REPORT_WORK_PER_EDGE = 4, 400
"""Between two reported trees: about twenty times what it takes to restore one and check it."""
REPORT_WORK_PER_BOUND = 400_000
"""Between two reported bounds at most, which is about ten reports a second."""
MOST_TIME_KEPT = 0.1
"""The largest part of the time limit that is kept back for the last report and check."""
SETUP_KEPT = 0.25
"""This part of the time up to the first tree is kept back even if it is more. The last check and
freeing the graph take about that long."""
MOST_CUTS_SHOWN, MOST_PAIR_STEPS_SHOWN = 200, 100
"""Of a first bound, so that the trace has room left for the other phases."""
MOST_LINES_SHOWN = 20_000
"""In one step. More cannot be told apart in a drawing."""

# Worker processes

WORK_BEFORE_WORKERS = 50_000
"""A process takes a tenth of a second to start, and a search that ends before this needs none."""
WORKERS_PER_PROOF = 4
"""One process in this many works on the proof. A proof gains from another only by luck."""
LAST_WORD_SECONDS = 0.1, 1.0
"""The least and the most that a worker is given at the end, to restore and send its best tree."""
SHARED_SWEEPS = (2, 3, 4, 5, 6, 6)
"""In place of `LARGE_SWEEPS`. Sweeps are shared and bounds are not, so there are fewer bounds."""
PIPE_BYTES = 1 << 20
"""A batch passes in one piece. For each further piece, a thread would wait its turn to run."""
NOTE_WAIT_SECONDS = 0.02
"""A worker with nothing to do looks this often whether it should stop."""
BATCHES_PER_SWEEP, BATCHES_AHEAD = 48, 3
"""For each process that shares a sweep, and how many a helper holds. With larger batches more
turns miss each other, and with smaller ones a helper waits for the pipe."""

# Heuristics for trees

SUBPROBLEM_WORK_PER_ARC = 300
"""For a window or a union of trees. Most are proved within it, and the rest are not worth it."""
WINDOW_FIRST_SIZE = 24
"""The terminals and forks in the first windows: few enough that reductions nearly solve one."""
ELITE_POOL = 8
"""The trees kept for recombination. Older and dearer ones only make the unions harder."""
ANNEALING_FIRST_SWEEPS, ANNEALING_FIRST_MOVES = 50, 10_000
"""The first coolings have both. They are short, yet long enough to tell the sharings apart."""
ANNEALING_HOT, ANNEALING_COLD = 0.12, 0.025
"""Temperatures, in mean arcs of the tree: from where ties melt to where nothing moves."""
ANNEALING_SHARINGS = ((0.7, 0.0), (1.0, 0.7), (1.5, 1.0), (0.1, 0.0))
"""First and last weights of the shares. Covers want high ones, graphs of long paths low ones."""
ANNEALING_ATTEMPTS = 3
"""The ways up that a vertex tries before it keeps the old one. Later ones are seldom better."""
EVEN_COST_RATIO = 3.2
"""Costs are even if the dearest tenth of the arcs begin within this factor of the cheapest."""
EVEN_COSTS_SHARE = 12
"""For annealing and swapping on such graphs while the gap is wide. Nothing else gains there."""
COVER_EDGE_SHARE = 0.9
"""Of the edges that touch a terminal, for a graph to be searched as a cover."""
COVER_DEMANDS_PER_TERMINAL = 3
"""With more, the demands on pieces outnumber what the weights can learn."""
SWAPS_PER_PAUSE = 500
"""About 20 ms. A cover that took longer to find is also polished."""
JOINING_MOST_VERTICES, JOINING_MOST_TERMINALS = 4000, 150
"""The second also caps the chosen vertices. With more, a swap is too slow to compete."""
JOINING_CHANCE = 0.01
"""Of accepting one more piece. Small, as most swaps would add one."""

# Reductions

WORTHWHILE = 0.03
"""A test is repeated while it removes this share of the arcs, as each round costs the same."""
WORTHWHILE_IN_HASTE = 0.1
"""The same on a large graph, and inside a proof or a heuristic, where it is done many times."""
DENSE_ARCS_PER_VERTEX = 8
"""Above this, one distance test removes most of the edges, and repays being run at once."""
SAMPLE_VERTICES, SAMPLE_WORTHWHILE = 100, 0.02
"""A test that searches around each vertex tries this many, and goes on if it removes this share."""
NEARBY_ARCS = 40
"""The arcs that a search for a short path may scan, which keeps its test linear in time."""
REDUCED_COST_LARGEST_FORK = 5
"""The highest degree that is tested. A larger fork seldom goes, and leaves too many edges."""

# Bounds for trees

ASCENT_WORK_PER_PAUSE = 200_000
"""So that a long ascent shows its bound as it goes, and gives others a turn."""
ASCENT_COSTLY_ARCS = 1500
"""From this size, dual ascent is not repeated in the hope of a lucky root."""
ASCENT_WORTHWHILE = (0.05, 0.15)
"""An ascent that deletes a smaller share of the arcs has stalled: below that size, and from it."""
LEAF_COST_FACTOR, LEAF_MOST_ARCS = 50, 32
"""A terminal counts as a leaf if its edges are this many times dearer than most, and this few."""
RELAXATION_SWEEPS = 4
"""Between two bounds, as working out a bound costs half a sweep."""
RELAXATION_STEP_PERCENT = 130
"""Of the step that `Pace` works out."""
RELAXATION_SCHEDULE = (
    (70, 6, 2, 2),
    (100, 6, 3, 2),
    (140, 9, 4, 3),
    (175, 11, 4, 3),
    (210, 12, 5, 4),
    (230, 16, 5, 4),
    (230, 24, 5, 4),
)
"""The fields of `Parameters`. Rough flows are cheap, and do at first. The last of the gap needs
long steps, which magnify every error in a flow."""
RELAXATION_STEADY_ROW = 4
"""Each bound moves on by one row, as far as this one. The further rows are for stalls."""
RELAXATION_SHORTEST_STEP = 64
"""In the relaxation's units. A flow is as large as the step, and must be divisible."""
RELAXATION_FIRST_GAPS = 30
"""The first gap lengthens the step as if it were at most this many times the present one."""
RELAXATION_BRISK = 5
"""A bound is brisk if it closes one part in this many of the gap."""
RELAXATION_WORTHWHILE = (0.15, 0.5)
"""It moves to a smaller network once its bound deletes this share: if it is slow, and if brisk.

Moving costs several sweeps, as the flows lose some of their paths.
"""
RELAXATION_WORK_PER_ROUNDING = 3
"""Its work for each unit spent on solving the graph of the arcs that it takes. Each try that finds
no better tree adds 1."""
RELAXATION_SUPPORT_PERCENTS = (2, 10, 25)
"""How much of an arc it must take for that. One is drawn each time, so that the graphs differ."""
RELAXATION_RESOLUTION = 4096
"""The units that each terminal's part of the gap is counted in, so that rounding loses little."""
RELAXATION_PROGRESS = 20
"""A bound that closes less than one part in this many of the gap counts towards stalling."""
RELAXATION_MOST_CUT_VERTICES = 600_000
"""Over all of the first moats. Past this they take too much memory, and a sweep too long."""
FLOW_THINNEST_ROUTE = 30
"""A path is carried over into a smaller network if it has one part in this many of the flow."""

# Proofs for trees

FEW_TERMINALS = 32
"""Up to this many, the search by subsets is the favourite."""
SUBSETS_MOST_TERMINALS = 100
"""With more, the search by subsets has no hope, and does not start."""
SUBSETS_ROOTS = 3
"""The further ascents that it tries first. A slightly higher bound can halve its labels."""
SUBSETS_HEAD_START = 600
"""Work per arc before the relaxation joins it, with few terminals. That is mostly enough."""
SUBSETS_MOST_LABELS = 1_500_000
"""It gives up at this many labels, so that its memory does not grow with the time limit."""
WORK_PER_PAUSE = 100_000
"""Of a proof made of many short steps, as each pause costs the scheduler a turn."""
TABLES_MOST_DEGREE, TABLES_SMALL_ARCS = 3.4, 200
"""With more arcs for each vertex, and this many over, tables wait for a greater effort."""
TABLES_NARROW_BORDER, TABLES_MOST_WIDE = 8, 0.16
"""Tables are tried if at most this share of the vertices have a wider border than this."""
TABLES_WORTHWHILE = 0.12
"""They are made again, on a new decomposition, while they remove this share of the arcs."""
TABLES_WIDE_GAP_EDGES, TABLES_CHEAP_ARCS, TABLES_CHEAP_ARCS_PER_TERMINAL = 5, 600, 12
"""Tables come before the relaxation if the gap is worth so many edges, or the network this small.

Their cost does not depend on the gap, and the relaxation soon closes a narrow one.
"""
TABLES_WORK_PER_ARC = 4000
"""About what they cost. Once the proof has done that much without them, they are tried anyway."""
TABLES_EFFORT, TABLES_MOST_EFFORT = 6000, 500_000
"""The pairs of forests in one join, at first and at last. The last caps the memory."""
RACE_START_WORK_PER_ARC = 20
"""A search is charged this before it starts, as its first turn is long. The likeliest go first."""
RELAXATION_SHARES, TABLES_SHARES, ASCENT_SHARES = (5, 12), (8, 8), (0.2, 16)
"""Of the race, for a search that is behind and for one that has the highest bound.

Branching on dual ascent alone seldom leads, and where it does the relaxation has stalled.
"""
FEW_SUBSETS_SHARES, MANY_SUBSETS_SHARES = (6, 8), (0.5, 4)
"""Even a search by subsets that leads gains by waiting for the relaxation's better cuts."""
BRANCHING_MOST_WAITING = 400_000
"""The arcs that waiting nodes may hold. Past that the search goes depth first, to save memory."""

# Pairs

PAIRS_FIRST_WORK = 1_000_000
"""The first solution cannot be stopped, so after this work it joins the rest through hubs."""
MANY_PAIRS = 16
"""From this many, most pairs share one tree or one core, and are best treated as a whole."""
ONE_TREE_MOST_REACHED = 1000
"""The vertices that a group's search may reach from each end. Few shares gain from more."""
ONE_TREE_WORK_PER_ARC = 400
"""Enough for any connected graph, and an end to it if the pairs lie in very many parts."""
HUB_CANDIDATES = 6
"""The vertices along one path that are tried as a hub. Those near its ends serve few pairs."""
HUB_FRESH_CHANCE, HUB_FRESH_PERCENT = 0.3, 102
"""How often a tree is grown anew, to leave a local optimum, and how dear it may be to be kept."""
PAIRS_LARGE_ARCS, PAIRS_SPARSE_ARCS_PER_VERTEX = 30_000, 12
"""A graph that is both large and sparse has too few detours to repay the search for them."""
PAIRS_MOST_DETOURED = 8
"""In a forest, key paths with more pairs are left to the local search for trees: it is faster."""
PAIRS_KICKS_PER_START = 40
"""One worse solution in this many is kept, so that the walk leaves a deep local optimum."""
PARTITIONS_SHARE, MULTIPLIERS_SHARE = 4, 2
"""Of the two proofs. Local search ends its gains early, and the bound is what is missing then."""
BLOCKS_DELAY = 60
"""Work per arc before the forest's trees are solved, as those turns are long on a large graph."""
MOST_OPEN_BLOCKS = 50
"""The unfinished searches for such trees that are kept. Each holds copies of the graph."""
SHARES_RETRIES = 8
"""The groups that get a whole dual ascent of their own, each as dear as the first."""
SHARES_MOST_SCANNED = 500_000
"""The arcs scanned, over all groups, to learn what each costs alone. It only steers."""
CUTS_SHARE, REPEATED_ASCENT_SHARE = 3, 0.4
"""With many directed pairs, small cuts raise the bound, and a second dual ascent seldom does."""
LARGE_DIRECTED_DELAY = 30
"""Work per arc that hub trees and the first ascent get ahead of the rest, as they gain fastest."""
CUTS_FIRST_VERTICES = 16
"""The size of the first small cuts. Larger ones slow a round more than they help, at first."""
CUTS_STEP_PERCENT = 50
"""Of the solution's mean arc. Half or twice that does nearly as well."""
CUTS_SWEEPS, CUTS_THIN = 4, 0.1
"""The sweeps between two searches for cuts, and the part of an arc that such a search ignores."""
MOST_MULTIPLIERS = 500_000
"""Pairs times arcs. A larger problem stays with dual ascent, which needs little memory."""
MULTIPLIER_STEPS = 12
"""Subgradient steps between two rounds of closing arcs, which cost several steps each."""
MULTIPLIER_PATIENCE = 5
"""After this many steps with no gain the steps are overshooting, and get shorter."""
