#include "scene/reduction/reduction-narration.h"

#include "model/number-text.h"
#include "paint/text.h"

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

/* The one # in `sentence` stands for the count. */
static void
append_count(GString *text, const char *sentence, guint count)
{
  g_autofree char *number = moats_count_to_display(count);
  g_string_append(text, sentence);
  g_string_replace(text, "#", number, 1);
}

static void
say_question(GString *text, const MoatsReduction *reduction)
{
  if (reduction->n_edges == 0) {
    g_string_append(text, "No edge joins two vertices here, so there is nothing to reduce. Open or "
                          "draw a graph with edges.");
    return;
  }
  g_string_append(text, "How few vertices can touch every edge, if they must also be connected to "
                        "each other? That is NP-hard to answer, even for planar graphs.");
  if (!reduction->planar)
    g_string_append(text, " This graph is not planar, but the reduction works all the same.");
  if (reduction->n_loops > 0)
    g_string_append(text, " Loops are left out.");
}

static void
say_subdivision(GString *text, const MoatsReduction *reduction)
{
  g_string_append(text, "Each edge becomes two of cost $1$, with a terminal between them. Any one "
                        "terminal serves as the root. ");
  if (!moats_reduction_has_tree(reduction))
    append_count(
        text, "The terminals lie in $#$ components: no tree joins them, and no cover is connected.",
        reduction->n_components);
  else if (reduction->planar)
    g_string_append(text, "The old vertices are the Steiner vertices, so the instance is planar "
                          "and quasi-bipartite.");
  else
    g_string_append(text, "The old vertices are the Steiner vertices, so the instance is "
                          "quasi-bipartite, though not planar.");
}

static void
say_tree(GString *text, const MoatsCoverReport *report)
{
  guint cost = report->cover->tree_size;
  if (report->state == MOATS_COVER_OPTIMAL) {
    append_count(text,
                 "The cheapest tree that joins all the terminals costs $#$. Every tree has to "
                 "hold them all, so the only way to save is to use fewer Steiner vertices.",
                 cost);
    return;
  }
  append_count(text, "This tree joins all the terminals and costs $#$. ", cost);
  g_string_append(text, report->state == MOATS_COVER_SEARCHING
                            ? "The search for a cheaper one goes on."
                            : "The search did not finish, so there may be a cheaper one.");
  double least = ceil(report->least * (1 - ROUNDING_SLACK));
  if (least < cost)
    append_count(text, " None costs less than $#$.", (guint)least);
}

static void
say_cover(GString *text, const MoatsReduction *reduction, const MoatsCover *cover)
{
  if (reduction->n_edges == 1)
    g_string_append(text, "A single edge is the exception. Its terminal is a tree by itself, with "
                          "no Steiner vertex, so take either end as the cover.");
  else
    append_count(text,
                 "Take the tree’s Steiner vertices: $k = #$. Each terminal hangs on one of "
                 "them, so they touch every edge. The tree runs between them, so they are "
                 "connected.",
                 cover->size);
}

static void
say_count(GString *text, const MoatsReduction *reduction, const MoatsCoverReport *report)
{
  if (reduction->n_edges == 1) {
    g_string_append(text, "With that end, the tree would have the one edge that the formula "
                          "counts. From two edges on, every tree holds its cover.");
    return;
  }
  g_string_append(text, "A tree has one edge fewer than it has vertices, and every connected cover "
                        "gives such a tree. ");
  if (report->state == MOATS_COVER_OPTIMAL)
    append_count(text,
                 "So no connected cover is smaller than $#$, and finding optimal trees is "
                 "NP-hard too.",
                 report->cover->size);
  else
    append_count(text,
                 "So $k = #$ is enough. Only a finished search could tell whether fewer "
                 "vertices would do.",
                 report->cover->size);
}

char *
moats_reduction_caption(const MoatsReduction *reduction, MoatsReductionSlide slide,
                        const MoatsCoverReport *report)
{
  g_autoptr(GString) text = g_string_new(NULL);
  if (slide == MOATS_REDUCTION_GRAPH)
    say_question(text, reduction);
  else if (slide == MOATS_REDUCTION_SUBDIVISION)
    say_subdivision(text, reduction);
  else if (report->cover == NULL)
    g_string_append(text, report->state == MOATS_COVER_SEARCHING
                              ? "The search for a tree that joins all the terminals is under way."
                              : "The search was stopped before it had found a tree.");
  else if (slide == MOATS_REDUCTION_TREE)
    say_tree(text, report);
  else if (slide == MOATS_REDUCTION_COVER)
    say_cover(text, reduction, report->cover);
  else
    say_count(text, reduction, report);
  return moats_text_of_caption(text->str);
}
