/* Opening a file reads no other file and makes no connection. Each format points at a file and at
 * a port of the test's own, and both are watched. */
#include <glib/gstdio.h>
#include <sys/inotify.h>
#include <unistd.h>

#include "formats/expect.h"

#define GRAPH "<graph edgedefault='directed'><node id='a'/></graph>"
#define DEFINES "f:1: a DOCTYPE that defines entities or defaults is not read"

/* A path or an address stands for each "@". */
static const Example references[] = {
  { "<!DOCTYPE graphml SYSTEM '@'><graphml>" GRAPH "</graphml>", "a |" },
  { "<!DOCTYPE graphml SYSTEM '@'><graphml>&e;</graphml>", "f:1: the entity “&e;” is not defined" },
  { "<!DOCTYPE graphml [<!ENTITY e SYSTEM '@'>]><graphml>&e;</graphml>", DEFINES },
  { "<!DOCTYPE graphml [<!ENTITY % e SYSTEM '@'>%e;]><graphml/>", DEFINES },
  { "<?xml-stylesheet href='@'?><graphml xsi:schemaLocation='x @'>"
    "<xi:include href='@'/><locator xlink:href='@'/>" GRAPH "</graphml>",
    "a |" },
  { "digraph { imagepath='@' a [image='@' shapefile='@' label=<<img src='@'/>>] }",
    "a{'image': '@', 'shapefile': '@', 'label': '<img src=\\'@\\'/>'} |" },
  { "Nodes 1\nSECTION Coordinates FROM @",
    "1 |\nf:2: the positions are in another file, which is not read" },
  { "{'directed': true, 'nodes': [{'$ref': '@'}], 'edges': []}", "0{'$ref': '@'} |" },
  { "source,target,cost\n@,b,1", "@ b | @>b 1" },
};

static char *
fill_in(const char *text, const char *target)
{
  GString *filled = g_string_new(text);
  g_string_replace(filled, "@", target, 0);
  return g_string_free(filled, FALSE);
}

static void
refer_to(const char *target)
{
  for (gsize i = 0; i < G_N_ELEMENTS(references); i++) {
    g_autofree char *text = fill_in(references[i].text, target);
    g_autofree char *outcome = fill_in(references[i].outcome, target);
    expect_outcome(text, NULL, outcome);
  }
}

static void
test_other_file(void)
{
  g_autofree char *path = NULL, *contents = NULL;
  g_assert_no_errno(close(g_file_open_tmp(NULL, &path, NULL)));
  g_autofree char *address = g_filename_to_uri(path, NULL, NULL);
  int watch = inotify_init1(IN_NONBLOCK);
  g_assert_no_errno(inotify_add_watch(watch, path, IN_OPEN));
  struct inotify_event event;

  refer_to(path);
  refer_to(address);
  g_assert_cmpint(read(watch, &event, sizeof event), ==, -1);

  /* This shows that an opening of the file would have been noticed. */
  g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
  g_assert_cmpint(read(watch, &event, sizeof event), ==, sizeof event);
  g_assert_no_errno(close(watch));
  g_assert_no_errno(g_remove(path));
}

static GSocket *
new_socket(void)
{
  return g_socket_new(G_SOCKET_FAMILY_IPV4, G_SOCKET_TYPE_STREAM, G_SOCKET_PROTOCOL_TCP, NULL);
}

static void
test_network(void)
{
  g_autoptr(GSocket) server = new_socket(), client = new_socket();
  g_autoptr(GSocketAddress) any_port = g_inet_socket_address_new_from_string("127.0.0.1", 0);
  if (server == NULL || !g_socket_bind(server, any_port, FALSE, NULL) ||
      !g_socket_listen(server, NULL)) {
    g_test_skip("there is no loopback interface");
    return;
  }
  g_autoptr(GSocketAddress) bound = g_socket_get_local_address(server, NULL);
  g_autofree char *address = g_strdup_printf(
      "http://127.0.0.1:%u/x", g_inet_socket_address_get_port(G_INET_SOCKET_ADDRESS(bound)));

  refer_to(address);
  g_assert_cmpint(g_socket_condition_check(server, G_IO_IN), ==, 0);

  /* This shows that a connection would have been noticed. */
  g_assert_true(g_socket_connect(client, bound, NULL, NULL));
  g_assert_true(
      g_socket_condition_timed_wait(server, G_IO_IN, 10 * G_TIME_SPAN_SECOND, NULL, NULL));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/references/other-file", test_other_file);
  g_test_add_func("/references/network", test_network);
  return g_test_run();
}
