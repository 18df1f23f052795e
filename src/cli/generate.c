#include "model/generate.h"

#include "cli/command.h"
#include "formats/json/json-writer.h"
#include "model/input-limits.h"
#include "model/number-text.h"

#define DEFAULT_EPSILON "1/100"
#define DEFAULT_VERTICES 30
#define DEFAULT_SEED 1

/* A larger bad example could not be read back, since it has 2k + 4 vertices. */
#define LARGEST_K (MOATS_MAX_VERTICES / 2 - 2)

typedef MoatsInstance *(*LatticeFunc)(guint n_vertices, guint32 seed);

static gboolean
refuse_option(const MoatsArgs *args, const char *option, GError **error)
{
  return !moats_args_has(args, option) ||
         moats_fail_usage(error, "--%s does not apply to %s", option, args->operands[0]);
}

static gboolean
get_epsilon(const MoatsArgs *args, MoatsRational *epsilon, GError **error)
{
  const char *text = moats_args_get(args, "epsilon");
  g_autoptr(GError) failure = NULL;
  return moats_epsilon_parse(epsilon, text != NULL ? text : DEFAULT_EPSILON, &failure) ||
         moats_fail_usage(error, "%s", failure->message);
}

static MoatsInstance *
make_bad_example(const MoatsArgs *args, GError **error)
{
  guint k = MOATS_BAD_EXAMPLE_DEFAULT_K;
  g_auto(MoatsRational) epsilon = { 0 };
  if (!refuse_option(args, "vertices", error) || !refuse_option(args, "seed", error) ||
      !moats_args_get_whole(args, "k", MOATS_BAD_EXAMPLE_MIN_K, LARGEST_K, &k, error) ||
      !get_epsilon(args, &epsilon, error))
    return NULL;
  return moats_generate_bad_example(k, &epsilon);
}

static MoatsInstance *
make_lattice(const MoatsArgs *args, LatticeFunc make, GError **error)
{
  guint n_vertices = DEFAULT_VERTICES, seed = DEFAULT_SEED;
  if (!refuse_option(args, "k", error) || !refuse_option(args, "epsilon", error) ||
      !moats_args_get_whole(args, "vertices", 1, MOATS_MAX_VERTICES, &n_vertices, error) ||
      !moats_args_get_whole(args, "seed", 0, G_MAXUINT32, &seed, error))
    return NULL;
  return make(n_vertices, seed);
}

static gboolean
generate(const MoatsArgs *args, GString *out, GError **error)
{
  const char *family = args->operands[0];
  g_autoptr(MoatsInstance) instance = NULL;
  if (g_str_equal(family, "bad-example"))
    instance = make_bad_example(args, error);
  else if (g_str_equal(family, "planar"))
    instance = make_lattice(args, moats_generate_planar, error);
  else if (g_str_equal(family, "grid"))
    instance = make_lattice(args, moats_generate_grid, error);
  else
    moats_fail_usage(error, "the family is bad-example, planar or grid, not “%s”", family);
  if (instance != NULL)
    moats_append_instance_json(out, instance);
  return instance != NULL;
}

static const MoatsOption options[] = {
  { "k", "N", "bad-example: its length (default " G_STRINGIFY(MOATS_BAD_EXAMPLE_DEFAULT_K) ")" },
  { "epsilon", "Q", "bad-example: the small cost (default " DEFAULT_EPSILON ")" },
  { "vertices", "N", "planar, grid: how many (default " G_STRINGIFY(DEFAULT_VERTICES) ")" },
  { "seed", "S", "planar, grid: which instance (default " G_STRINGIFY(DEFAULT_SEED) ")" },
  { 0 },
};

const MoatsCommand moats_generate_command = {
  .name = "generate",
  .operands = { "FAMILY" },
  .summary = "Print a planar, quasi-bipartite instance",
  .details = "FAMILY is bad-example (the paper's), planar (random) or grid (full of ties).",
  .options = { options },
  .run = generate,
};
