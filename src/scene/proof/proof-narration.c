#include "scene/proof/proof-narration.h"

#include "model/number-text.h"
#include "narration/phrases.h"
#include "scene/bound/bound-narration.h"

static const char *
is_or_are(guint count)
{
  return count == 1 ? "is" : "are";
}

static guint
count_of_type(const MoatsProof *proof, MoatsProofTree tree, MoatsExpansionType type)
{
  guint count = 0;
  for (guint i = 0; i < proof->links->len; i++)
    count += moats_proof_link(proof, i)->type[tree] == type;
  return count;
}

/* Returns how many arcs the busiest moat pays. It relies on the pairs being sorted by moat. */
static guint
find_busiest_moat(const MoatsProof *proof, guint *moat)
{
  const MoatsPair *pairs = (const MoatsPair *)(gconstpointer)proof->pairs->data;
  guint most = 0;
  for (guint i = 0, streak = 0; i < proof->pairs->len; i++) {
    streak = i > 0 && pairs[i].moat == pairs[i - 1].moat ? streak + 1 : 1;
    if (streak > most) {
      most = streak;
      *moat = pairs[i].moat;
    }
  }
  return most;
}

static void
say_paid(MoatsNarrator *narrator, const MoatsProofDiagrams *diagrams)
{
  const MoatsCounts *counts = &diagrams->proof->counts;
  gboolean standard = !moats_algorithm_info(narrator->run->algorithm)->has_two_buckets;
  moats_say(narrator, standard ? "Count only what goes to arcs of the final tree."
                               : "Count only arcs of the final tree, each while a moat pays the "
                                 "bucket that will buy it.");
  moats_say(narrator, "Now %s make%s %s.", moats_phrase_count(narrator, counts->moats, "moat"),
            counts->moats == 1 ? "s" : "",
            moats_phrase_count(narrator, counts->pairs, "such payment"));
  guint moat = 0, most = find_busiest_moat(diagrams->proof, &moat);
  if (standard && most > 1)
    moats_say(narrator, "The moat of %s alone pays %s, but its dual counts once.",
              moats_phrase_terminal(narrator, moat), moats_phrase_count(narrator, most, "arc"));
  else
    moats_say(narrator, "The dual keeps up with the tree’s cost if there are always few per moat, "
                        "on average.");
}

static void
say_charges(MoatsNarrator *narrator, const MoatsProofDiagrams *diagrams)
{
  const GArray *charges = diagrams->proof->charges;
  const char *killer = moats_phrase_kind(narrator, MOATS_BUCKET_KILLER);
  moats_say(narrator,
            "Each moat has one alive terminal. Buying a %s arc kills at least one, and nobody dies "
            "twice, so at most %s such arcs are to come.",
            killer, moats_phrase_styled(narrator, MOATS_TEXT_NAME, "m"));
  if (charges->len == 0) {
    moats_say(narrator, "The final tree has none to count now.");
    return;
  }
  const MoatsCharge *first = &g_array_index(charges, MoatsCharge, 0);
  moats_say(narrator, "%s %s is charged to %s.", charges->len > 1 ? "For one," : "Here",
            moats_phrase_arc(narrator, first->arc), moats_phrase_vertex(narrator, first->terminal));
}

static void
say_contracted(MoatsNarrator *narrator, const MoatsProofDiagrams *diagrams)
{
  guint n_arcs = diagrams->proof->counts.expansion;
  const char *noun =
      moats_phrase(narrator, "%s arc", moats_phrase_kind(narrator, MOATS_BUCKET_EXPANSION));
  moats_say(narrator, "Keep the arcs bought so far and the final tree, and shrink each strong "
                      "component of the bought arcs to one vertex. The cores of moats are active.");
  if (n_arcs > 0)
    moats_say(narrator, "We must charge %s to them.", moats_phrase_count(narrator, n_arcs, noun));
  else
    moats_say(narrator, "The final tree has no %s to count now.", noun);
}

static void
say_auxiliary(MoatsNarrator *narrator, const MoatsProofDiagrams *diagrams)
{
  guint n_added = 0;
  for (guint i = 0; i < diagrams->proof->links->len; i++)
    n_added += moats_proof_link(diagrams->proof, i)->kind == MOATS_LINK_AUXILIARY;
  const char *graph = moats_phrase_styled(narrator, MOATS_TEXT_NAME, "H");
  moats_say(
      narrator,
      "Where bought arcs lead from an active vertex to the tail of an %s arc, add a short cut.",
      moats_phrase_kind(narrator, MOATS_BUCKET_EXPANSION));
  if (n_added > 0)
    moats_say(narrator, "With %s, %s becomes %sₐᵤₓ.",
              moats_phrase_count(narrator, n_added, "auxiliary arc"), graph, graph);
  else
    moats_say(narrator, "There is none to add now, so %sₐᵤₓ is %s.", graph, graph);
}

static void
say_levels(MoatsNarrator *narrator, const MoatsProofDiagrams *diagrams)
{
  const MoatsProof *proof = diagrams->proof;
  guint n_bad = count_of_type(proof, MOATS_TREE_SHORTEST, MOATS_EXPANSION_BAD);
  moats_say(narrator, "Reach every vertex by the fewest %s arcs: that is its level.",
            moats_phrase_kind(narrator, MOATS_BUCKET_EXPANSION));
  if (proof->counts.expansion == 0) {
    moats_say(narrator, "The final tree has none to count now, so there is only level 0.");
    return;
  }
  moats_say(narrator,
            "An arc is of type 1 if its tail has an active ancestor in its level, or else "
            "of type 2 if it has an active descendant in that level or the next.");
  if (n_bad > 0)
    moats_say(narrator, "%s %s neither: bad.", moats_phrase_count(narrator, n_bad, "arc"),
              is_or_are(n_bad));
}

static void
say_paste(MoatsNarrator *narrator, const MoatsProofDiagrams *diagrams)
{
  const MoatsProof *proof = diagrams->proof;
  guint n_left = count_of_type(proof, MOATS_TREE_PASTED, MOATS_EXPANSION_BAD);
  if (proof->pastes->len > 0) {
    const MoatsPaste *paste = &g_array_index(proof->pastes, MoatsPaste, 0);
    const MoatsProofLink *pasted = moats_proof_link(proof, paste->pasted);
    const MoatsProofLink *cut = moats_proof_link(proof, paste->cut);
    moats_say(narrator,
              "The arc %s is bad. Cut %s off %s, and paste it with all that hangs from it under "
              "the active %s: now the arc is type 1.",
              moats_phrase_arc(narrator, moats_proof_link(proof, paste->bad)->arc),
              moats_phrase_vertex(narrator, moats_proof_node(proof, pasted->head)->vertex),
              moats_phrase_vertex(narrator, moats_proof_node(proof, cut->tail)->vertex),
              moats_phrase_vertex(narrator, moats_proof_node(proof, pasted->tail)->vertex));
    if (proof->pastes->len > 1)
      moats_say(narrator, "That is one of %s.",
                moats_phrase_count(narrator, proof->pastes->len, "repair"));
  } else {
    moats_say(narrator, "A bad arc is repaired by hanging its tail from an active vertex, along an "
                        "auxiliary arc.");
  }
  if (n_left > 0)
    moats_say(narrator, "%s %s still bad in T*.", moats_phrase_count(narrator, n_left, "arc"),
              is_or_are(n_left));
  else
    moats_say(narrator, proof->pastes->len > 0 ? "The new tree, T*, has no bad arc."
                                               : "None is bad here, so T* is the same tree.");
}

static void
say_tokens(MoatsNarrator *narrator, const MoatsProofDiagrams *diagrams)
{
  const MoatsProof *proof = diagrams->proof;
  guint n_given = diagrams->by_stage[MOATS_STAGE_TOKENS]->tokens->len;
  moats_say(narrator,
            "Give each active vertex two tokens. From the leaves to the root, each %s arc takes "
            "one from the subtree that it leads to.",
            moats_phrase_kind(narrator, MOATS_BUCKET_EXPANSION));
  if (n_given < proof->tokens->len)
    moats_say(narrator, "Here none is left for %s.",
              moats_phrase_count(narrator, proof->tokens->len - n_given, "arc"));
  else
    moats_say(narrator, "There are enough: %u of the %u %s spent.", n_given,
              MOATS_EXPANSION_BOUND * proof->counts.moats, is_or_are(n_given));
}

static void
say_minor(MoatsNarrator *narrator, const MoatsProofDiagrams *diagrams)
{
  moats_say(narrator,
            "Several moats can pay one arc. Join the Steiner head of each paid %s or %s arc to the "
            "cores of its moats.",
            moats_phrase_kind(narrator, MOATS_BUCKET_KILLER),
            moats_phrase_kind(narrator, MOATS_BUCKET_EXPANSION));
  if (moats_class_is_covered(&diagrams->class))
    moats_say(narrator,
              "At most m + 3m vertices form a planar bipartite graph, with at most 8m "
              "edges. Arcs into cores add up to m pairs, and so do antenna arcs: at most 10m.");
}

static void
say_chain(MoatsNarrator *narrator, const MoatsProofDiagrams *diagrams)
{
  g_auto(MoatsNumber) factor = { 0 };
  moats_rational_add(&factor.value, &diagrams->alpha, &diagrams->alpha);
  const char *alpha = moats_phrase_rational(narrator, &diagrams->alpha);
  moats_say(narrator,
            "No iteration averages more than α %s%s pairs per moat, so this tree costs at most %s "
            "times the optimum.",
            strstr(alpha, "≈") != NULL ? "" : "= ", alpha, moats_phrase_rounded(narrator, &factor));
  if (moats_class_is_covered(&diagrams->class) &&
      moats_algorithm_info(narrator->run->algorithm)->has_guarantee)
    moats_say(narrator, "On every planar, quasi-bipartite instance α ≤ 10: that is the factor 20.");
}

/* Without two buckets, this stands for every stage between the payments and the chain. */
static void
say_standard(MoatsNarrator *narrator, const MoatsProofDiagrams *diagrams)
{
  const MoatsCounts *counts = &diagrams->proof->counts;
  moats_say(narrator,
            "With two buckets, a tree arc counts only while its buying bucket is paid. On "
            "a quasi-bipartite graph these stages bound such arcs by 4m.");
  moats_say(
      narrator,
      "With one bucket every paid tree arc counts, and there is no bound: now there %s %s for %s.",
      is_or_are(counts->single), moats_phrase_count(narrator, counts->single, "such arc"),
      moats_phrase_count(narrator, counts->moats, "moat"));
}

char *
moats_narrate_stage(const MoatsProofOptions *options)
{
  static void (*const say_by_stage[])(MoatsNarrator *, const MoatsProofDiagrams *) = {
    say_paid,  say_charges, say_contracted, say_auxiliary, say_levels,
    say_paste, say_tokens,  say_minor,      say_chain,
  };
  MoatsProofStage stage = moats_stage_at(options->stage_position);
  const MoatsRun *run = options->diagrams->drawable->run;
  if (stage == MOATS_STAGE_OPTIMUM)
    return moats_narrate_bound(run, options->bound, options->overlay);
  MoatsNarrator narrator = moats_narrator_start(run);
  if (!moats_algorithm_info(run->algorithm)->has_guarantee && stage > MOATS_STAGE_PAID &&
      stage < MOATS_STAGE_CHAIN)
    say_standard(&narrator, options->diagrams);
  else
    say_by_stage[stage](&narrator, options->diagrams);
  return moats_narrator_finish(&narrator);
}

static const char *
find_caveat(MoatsNarrator *narrator, const MoatsProofDiagrams *diagrams, MoatsProofStage stage)
{
  gboolean overall = stage == MOATS_STAGE_PAID || stage == MOATS_STAGE_CHAIN;
  const char *consequence = stage == MOATS_STAGE_CHAIN ? "the chain holds, but α may exceed 10"
                            : overall                  ? "the bounds are not promised"
                                                       : "this step is not promised to work";
  if (!moats_algorithm_info(narrator->run->algorithm)->has_guarantee) {
    if (stage == MOATS_STAGE_PAID)
      consequence = "nothing is promised: the gauges show the bounds of two buckets";
    return overall ? moats_phrase(narrator, "with one bucket to an arc, %s", consequence)
                   : "the standard algorithm has no killer or expansion buckets, so this step does "
                     "not apply";
  }
  if (diagrams->class.n_steiner_arcs > 0)
    return moats_phrase(narrator, "the arc %s joins two Steiner vertices, so %s",
                        moats_phrase_arc(narrator, diagrams->class.first_steiner_arc), consequence);
  if (!diagrams->class.planar && stage == MOATS_STAGE_PAID)
    return "the graph is not planar, so the bound 10m is not promised; the other three hold";
  if (!diagrams->class.planar && stage >= MOATS_STAGE_MINOR)
    return moats_phrase(narrator, "the graph is not planar, so %s",
                        overall ? consequence
                                : "G′ may have more than twice as many edges as vertices");
  return NULL;
}

char *
moats_narrate_caveat(const MoatsProofOptions *options)
{
  MoatsProofStage stage = moats_stage_at(options->stage_position);
  MoatsNarrator narrator = moats_narrator_start(options->diagrams->drawable->run);
  const char *caveat =
      stage != MOATS_STAGE_OPTIMUM ? find_caveat(&narrator, options->diagrams, stage) : NULL;
  if (caveat != NULL)
    moats_say(&narrator, "%s.", caveat);
  g_autofree char *text = moats_narrator_finish(&narrator);
  return *text != '\0' ? g_steal_pointer(&text) : NULL;
}

char *
moats_narrate_proof_iteration(const MoatsProofDiagrams *diagrams)
{
  guint n_moats = diagrams->proof->counts.moats;
  g_autofree char *iteration = moats_count_to_display(diagrams->proof->iteration);
  g_autofree char *n_iterations = moats_count_to_display(diagrams->counts->len);
  g_autofree char *moats = moats_count_to_display(n_moats);
  return g_strdup_printf("Iteration %s of %s · m = %s moat%s", iteration, n_iterations, moats,
                         n_moats == 1 ? "" : "s");
}
