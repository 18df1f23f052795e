#include "scene/reduction/reduction-narration.h"

#include "narration/phrases.h"

#define ROUNDING_SLACK 1e-6 /* of the floating-point bound, relative */

const char *
moats_reduction_title(MoatsReductionSlide slide, const MoatsCoverReport *report)
{
  static const char *const titles[] = { "Connected vertex cover", "A terminal on every edge",
                                        "The optimal Steiner tree", "The tree gives a cover",
                                        "Count the tree’s edges" };
  if (slide >= MOATS_REDUCTION_TREE && report->cover == NULL)
    return "No tree yet";
  if (slide == MOATS_REDUCTION_TREE && report->state != MOATS_COVER_OPTIMAL)
    return "The best tree so far";
  return titles[slide];
}

static void
say_question(MoatsNarrator *narrator, const MoatsReduction *reduction)
{
  if (reduction->n_edges == 0) {
    moats_say(narrator, "No edge joins two vertices here, so there is nothing to reduce. Open or "
                        "draw a graph with edges.");
    return;
  }
  moats_say(narrator, "How few vertices can touch every edge, if they must also be connected to "
                      "each other? That is NP-hard to answer, even for planar graphs.");
  if (!reduction->planar)
    moats_say(narrator, "This graph is not planar, but the reduction works all the same.");
  if (reduction->n_loops > 0)
    moats_say(narrator, "Loops are left out.");
}

static void
say_subdivision(MoatsNarrator *narrator, const MoatsReduction *reduction)
{
  moats_say(narrator, "Each edge becomes two of cost $1$, with a terminal between them. Any one "
                      "terminal serves as the root.");
  if (!moats_reduction_has_tree(reduction))
    moats_say(
        narrator,
        "The terminals lie in $%s$ components: no tree joins them, and no cover is connected.",
        moats_phrase_digits(narrator, reduction->n_components));
  else if (reduction->planar)
    moats_say(narrator, "The old vertices are the Steiner vertices, so the instance is planar "
                        "and quasi-bipartite.");
  else
    moats_say(narrator, "The old vertices are the Steiner vertices, so the instance is "
                        "quasi-bipartite, though not planar.");
}

static void
say_tree(MoatsNarrator *narrator, const MoatsCoverReport *report)
{
  guint cost = report->cover->tree_size;
  if (report->state == MOATS_COVER_OPTIMAL) {
    moats_say(narrator,
              "The cheapest tree that joins all the terminals costs $%s$. Every tree has to "
              "hold them all, so the only way to save is to use fewer Steiner vertices.",
              moats_phrase_digits(narrator, cost));
    return;
  }
  moats_say(narrator, "This tree joins all the terminals and costs $%s$.",
            moats_phrase_digits(narrator, cost));
  moats_say(narrator, report->state == MOATS_COVER_SEARCHING
                          ? "The search for a cheaper one goes on."
                          : "The search did not finish, so there may be a cheaper one.");
  double least = ceil(report->least * (1 - ROUNDING_SLACK));
  if (least < cost)
    moats_say(narrator, "None costs less than $%s$.", moats_phrase_digits(narrator, (guint)least));
}

static void
say_cover(MoatsNarrator *narrator, const MoatsReduction *reduction, const MoatsCover *cover)
{
  if (reduction->n_edges == 1)
    moats_say(narrator, "A single edge is the exception. Its terminal is a tree by itself, with "
                        "no Steiner vertex, so take either end as the cover.");
  else
    moats_say(narrator,
              "Take the tree’s Steiner vertices: $k = %s$. Each terminal hangs on one of "
              "them, so they touch every edge. The tree runs between them, so they are "
              "connected.",
              moats_phrase_digits(narrator, cover->size));
}

static void
say_count(MoatsNarrator *narrator, const MoatsReduction *reduction, const MoatsCoverReport *report)
{
  if (reduction->n_edges == 1) {
    moats_say(narrator, "With that end, the tree would have the one edge that the formula "
                        "counts. From two edges on, every tree holds its cover.");
    return;
  }
  moats_say(narrator, "A tree has one edge fewer than it has vertices, and every connected cover "
                      "gives such a tree.");
  if (report->state == MOATS_COVER_OPTIMAL)
    moats_say(narrator,
              "So no connected cover is smaller than $%s$, and finding optimal trees is "
              "NP-hard too.",
              moats_phrase_digits(narrator, report->cover->size));
  else
    moats_say(narrator,
              "So $k = %s$ is enough. Only a finished search could tell whether fewer "
              "vertices would do.",
              moats_phrase_digits(narrator, report->cover->size));
}

char *
moats_reduction_caption(const MoatsReduction *reduction, MoatsReductionSlide slide,
                        const MoatsCoverReport *report)
{
  MoatsNarrator narrator = moats_narrator_start(NULL);
  if (slide == MOATS_REDUCTION_GRAPH)
    say_question(&narrator, reduction);
  else if (slide == MOATS_REDUCTION_SUBDIVISION)
    say_subdivision(&narrator, reduction);
  else if (report->cover == NULL)
    moats_say(&narrator, report->state == MOATS_COVER_SEARCHING
                             ? "The search for a tree that joins all the terminals is under way."
                             : "The search was stopped before it had found a tree.");
  else if (slide == MOATS_REDUCTION_TREE)
    say_tree(&narrator, report);
  else if (slide == MOATS_REDUCTION_COVER)
    say_cover(&narrator, reduction, report->cover);
  else
    say_count(&narrator, reduction, report);
  g_autofree char *caption = moats_narrator_finish(&narrator);
  return moats_text_of_caption(caption);
}
