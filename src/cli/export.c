#include "base/error.h"
#include "cli/export-progress.h"
#include "cli/input.h"
#include "engine/moment.h"
#include "model/number-text.h"

#define MIN_WIDTH 64
#define MAX_WIDTH 7680
#define MIN_SPEED 0.1
#define MAX_SPEED 100.0

#define PAGES (1U << MOATS_OUTPUT_PAGES)
#define IMAGES (1U << MOATS_OUTPUT_IMAGE)
#define FILMS (1U << MOATS_OUTPUT_FILM)

/* These options apply only to some kinds of output. */
static const struct {
  const char *option;
  guint kinds;
} format_options[] = {
  { "step", ~FILMS },          { "stage", ~FILMS },     { "bookmarks", PAGES },
  { "from", PAGES | FILMS },   { "to", PAGES | FILMS }, { "speed", FILMS },
  { "width", IMAGES | FILMS },
};

static const char *const conflicts[][2] = {
  { "step", "bookmarks" }, { "step", "from" },    { "step", "to" },
  { "bookmarks", "from" }, { "bookmarks", "to" }, { "bookmarks", "algorithm" },
};

/* This holds what the arguments say, before the instance is loaded. A step not given is NAN. */
typedef struct {
  const char *path;
  MoatsExportJob job;
  double step, from, to;
} Settings;

/* A film of the proof goes through the stages of one iteration, which --step names. */
static gboolean
applies(const MoatsExportJob *job, guint row)
{
  const char *option = format_options[row].option;
  MoatsOutputKind kind = moats_export_format_info(job->format)->kind;
  if (job->request.view == MOATS_SLIDE_PROOF && kind == MOATS_OUTPUT_FILM)
    return !g_str_equal(option, "from") && !g_str_equal(option, "to") &&
           (g_str_equal(option, "step") || format_options[row].kinds & FILMS);
  return (format_options[row].kinds & 1U << kind) != 0;
}

static gboolean
read_view(const MoatsArgs *args, MoatsExportRequest *request, GError **error)
{
  const char *view = moats_args_get(args, "view"), *stage_name = moats_args_get(args, "stage");
  if (view != NULL && !moats_slide_view_from_name(view, &request->view))
    return moats_fail_usage(error, "--view takes run, compare or proof, not “%s”", view);
  if (stage_name != NULL && request->view != MOATS_SLIDE_PROOF)
    return moats_fail_usage(error, "--stage needs --view proof");
  if (moats_args_has(args, "bookmarks") && request->view == MOATS_SLIDE_PROOF)
    return moats_fail_usage(error, "--bookmarks does not go with --view proof");
  if (stage_name != NULL && !moats_stage_from_name(stage_name, &request->stage))
    return moats_fail_usage(error, "the proof has no stage “%s”", stage_name);
  return TRUE;
}

static gboolean
read_format(const MoatsArgs *args, Settings *settings, GError **error)
{
  settings->path = moats_args_get(args, "output");
  if (settings->path == NULL)
    return moats_fail_usage(error, "export needs -o OUT");
  if (!moats_export_format_from_path(settings->path, &settings->job.format)) {
    g_autofree char *extensions = moats_export_list_extensions(G_MAXUINT, " or ");
    return moats_fail_usage(error, "OUT must end in %s, unlike “%s”", extensions, settings->path);
  }
  for (guint i = 0; i < G_N_ELEMENTS(format_options); i++)
    if (moats_args_has(args, format_options[i].option) && !applies(&settings->job, i))
      return moats_fail_usage(error, "--%s does not apply to %s", format_options[i].option,
                              moats_export_format_extension(settings->job.format));
  for (guint i = 0; i < G_N_ELEMENTS(conflicts); i++)
    if (moats_args_has(args, conflicts[i][0]) && moats_args_has(args, conflicts[i][1]))
      return moats_fail_usage(error, "--%s does not go with --%s", conflicts[i][0],
                              conflicts[i][1]);
  return TRUE;
}

/* Fails unless the option is a number in the range. An absent option leaves `number` as it is. */
static gboolean
read_number(const MoatsArgs *args, const char *option, double least, double most, double *number)
{
  const char *text = moats_args_get(args, option);
  if (text == NULL)
    return TRUE;
  g_auto(MoatsNumber) exact = { 0 };
  if (!moats_number_parse(&exact, text, NULL, NULL))
    return FALSE;
  *number = moats_number_to_double(&exact);
  return *number >= least && *number <= most;
}

static gboolean
read_step(const MoatsArgs *args, const char *option, double *step, GError **error)
{
  *step = NAN;
  return read_number(args, option, 0, INFINITY, step) ||
         moats_fail_usage(error, "--%s takes a step such as 14 or 13.6, not “%s”", option,
                          moats_args_get(args, option));
}

static gboolean
read_appearance(const MoatsArgs *args, MoatsExportJob *job, GError **error)
{
  job->speed = 1;
  if (!read_number(args, "speed", MIN_SPEED, MAX_SPEED, &job->speed))
    return moats_fail_usage(error, "--speed takes a number from 0.1 to 100, not “%s”",
                            moats_args_get(args, "speed"));
  job->request.dark = moats_args_has(args, "dark");
  job->request.moats_only = moats_args_has(args, "moats-only");
  job->request.unfolded = moats_args_has(args, "unfold");
  job->request.grouped = moats_args_has(args, "group-steps");
  job->bare = moats_args_has(args, "no-caption");
  return moats_args_get_algorithm(args, &job->request.algorithm, error) &&
         moats_args_get_whole(args, "width", MIN_WIDTH, MAX_WIDTH, &job->width, error);
}

static gboolean
read_settings(const MoatsArgs *args, Settings *settings, GError **error)
{
  if (!read_view(args, &settings->job.request, error) || !read_format(args, settings, error) ||
      !read_appearance(args, &settings->job, error) ||
      !read_step(args, "step", &settings->step, error) ||
      !read_step(args, "from", &settings->from, error) ||
      !read_step(args, "to", &settings->to, error))
    return FALSE;
  gboolean whole_proof =
      settings->job.request.view == MOATS_SLIDE_PROOF && !moats_args_has(args, "stage");
  MoatsOutputKind kind = moats_export_format_info(settings->job.format)->kind;
  if (whole_proof &&
      (kind == MOATS_OUTPUT_FILM || (kind == MOATS_OUTPUT_PAGES && moats_args_has(args, "step"))))
    settings->job.choice = MOATS_SLIDES_STAGES;
  else if (moats_args_has(args, "bookmarks"))
    settings->job.choice = MOATS_SLIDES_BOOKMARKS;
  else if (moats_args_has(args, "step"))
    settings->job.choice = MOATS_SLIDES_MOMENT;
  return !(settings->from > settings->to) || moats_fail_usage(error, "--from comes after --to");
}

/* Leaves `position` as it is if the step is not given. */
static gboolean
resolve_step(const MoatsRun *run, const char *option, double step, double *position, GError **error)
{
  if (step > moats_run_last_step(run))
    return moats_fail_usage(error, "--%s is past the end: this run has the steps 0 to %u", option,
                            moats_run_last_step(run));
  if (!isnan(step))
    *position = moats_position_of_step(run, step);
  return TRUE;
}

static gboolean
resolve_steps(Settings *settings, const MoatsRuns *runs, GError **error)
{
  MoatsExportJob *job = &settings->job;
  job->request.runs = runs;
  const MoatsRun *run = moats_export_job_get_timeline(job);
  job->request.algorithm = run->algorithm;
  if (run->too_long)
    return moats_fail(error, MOATS_ERROR_INVALID, "this algorithm’s run is too long to draw");
  job->request.position = job->to = moats_run_last_step(run);
  if (job->request.view == MOATS_SLIDE_PROOF) {
    if (run->iterations->len == 0)
      return moats_fail(error, MOATS_ERROR_INVALID, "with no terminal there is nothing to prove");
    g_autoptr(GArray) counts = moats_count_paid_tree_arcs(run);
    g_auto(MoatsRational) alpha = { 0 };
    job->request.position = moats_find_alpha(counts, &alpha);
  }

  return resolve_step(run, "step", settings->step, &job->request.position, error) &&
         resolve_step(run, "from", settings->from, &job->from, error) &&
         resolve_step(run, "to", settings->to, &job->to, error);
}

static gboolean
run_export(const MoatsArgs *args, GString *out, GError **error)
{
  Settings settings = { 0 };
  if (!read_settings(args, &settings, error))
    return FALSE;
  g_autoptr(MoatsInstance) instance = moats_input_load_feasible(args, error);
  if (instance == NULL)
    return FALSE;
  g_autoptr(MoatsRuns) runs = moats_runs_new(instance, NULL, error);
  if (runs == NULL || !resolve_steps(&settings, runs, error))
    return FALSE;
  moats_input_warn_of_stale_choices(args, moats_export_job_get_timeline(&settings.job));
  return moats_export_with_progress(&settings.job, settings.path, error);
}

static const MoatsOption options[] = {
  { "output", "OUT", "The file to write; -o for short" },
  { MOATS_ALGORITHM_OPTION },
  { "view", "NAME", "run (the default), compare or proof" },
  { "stage", "NAME", "One stage of the proof" },
  { "step", "S", "This moment only; 13.6 is 60% through raise 14" },
  { "bookmarks", NULL, "A PDF page for each bookmark of the file's tour" },
  { "from", "S", "Start a film or PDF at this step" },
  { "to", "S", "End it at this step" },
  { "speed", "X", "Play a film X times as fast" },
  { "width", "PIXELS", "Of a PNG or MP4 (1920), or a GIF (960)" },
  { "group-steps", NULL, "Take a run of steps with no growth as one" },
  { "moats-only", NULL, "Hide the earlier sets of the dual" },
  { "unfold", NULL, "Show the middle of a long bad example" },
  { "dark", NULL, "Draw light on dark" },
  { "no-caption", NULL, "Draw the bare picture, as for a paper" },
  { 0 },
};

const MoatsCommand moats_export_command = {
  .name = "export",
  .operands = { "FILE" },
  .summary = "Write slides, a picture or a film to -o OUT",
  .details = "FILE " MOATS_INPUT_HELP "\n"
             "The extension of OUT decides what is written:\n"
             "  {pages}  16:9 slides, a page for each step\n"
             "  {pictures}  one step; without --step the last, which shows the tree\n"
             "  {films}  a film of the run, made with ffmpeg\n"
             "With --view proof, --step picks the iteration, and a PDF or film then has all\n"
             "its stages: paid, charges, contracted, auxiliary, levels, paste, tokens, minor,\n"
             "chain and optimum.",
  .options = { options, moats_input_options },
  .run = run_export,
};
