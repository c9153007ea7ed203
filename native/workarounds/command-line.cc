// Before GLib 2.80, the process that sent a command line is answered only when that object is
// finalized, and a wrapper would put that off until garbage collection. So JavaScript is given a
// relay, which has the same data and forwards the rest.
#include <dlfcn.h>

#include <utility>

#include "convert/wrappers.h"
#include "core/exports.h"

namespace gio {
namespace {

using CommandLine = GApplicationCommandLine;

G_DEFINE_QUARK(node_gio_relay, relay)

struct NodeGioCommandLine {
  CommandLine parent;
  // Weak, and null once the caller has been answered.
  CommandLine* caller;
  // The one lasting reference to `caller`, while a handler is at work.
  CommandLine* kept;
};
using NodeGioCommandLineClass = GApplicationCommandLineClass;

G_DEFINE_TYPE(NodeGioCommandLine, node_gio_command_line, G_TYPE_APPLICATION_COMMAND_LINE)

NodeGioCommandLine* AsRelay(void* instance) { return static_cast<NodeGioCommandLine*>(instance); }

void node_gio_command_line_init(NodeGioCommandLine*) {}

void node_gio_command_line_class_init(NodeGioCommandLineClass* klass) {
  klass->print_literal = [](CommandLine* self, const char* text) {
    if (CommandLine* caller = AsRelay(self)->caller)
      g_application_command_line_print(caller, "%s", text);
  };
  klass->printerr_literal = [](CommandLine* self, const char* text) {
    if (CommandLine* caller = AsRelay(self)->caller)
      g_application_command_line_printerr(caller, "%s", text);
  };
  klass->get_stdin = [](CommandLine* self) {
    CommandLine* caller = AsRelay(self)->caller;
    return caller ? g_application_command_line_get_stdin(caller) : nullptr;
  };
}

NodeGioCommandLine* NewRelay(CommandLine* caller) {
  Owned<char*, g_strfreev> arguments(g_application_command_line_get_arguments(caller, nullptr));
  OwnedVariant platform_data(g_application_command_line_get_platform_data(caller));
  NodeGioCommandLine* self =
      AsRelay(g_object_new(node_gio_command_line_get_type(), "arguments",
                           g_variant_new_bytestring_array(arguments.get(), -1), "platform-data",
                           platform_data.get(), nullptr));
  self->caller = caller;
  g_object_set_qdata_full(G_OBJECT(caller), relay_quark(), self, [](gpointer data) {
    AsRelay(data)->caller = nullptr;
    g_object_unref(data);
  });
  return self;
}

// Null for a command line of this process.
NodeGioCommandLine* FindRelay(const Napi::Value& wrapper) {
  Located found = Locate(wrapper);
  return found.Is(node_gio_command_line_get_type()) ? AsRelay(found.address) : nullptr;
}

// (commandLine) makes its caller wait beyond the emission.
Napi::Value KeepCaller(const Napi::CallbackInfo& info) {
  NodeGioCommandLine* self = FindRelay(info[0]);
  if (self && self->caller && !self->kept) self->kept = g_object_ref(self->caller);
  return {};
}

// (commandLine, status) lets its caller exit.
Napi::Value AnswerCaller(const Napi::CallbackInfo& info) {
  static auto done = reinterpret_cast<void (*)(CommandLine*)>(
      dlsym(dlopen("libgio-2.0.so.0", RTLD_LAZY | RTLD_NOLOAD), "g_application_command_line_done"));
  NodeGioCommandLine* self = FindRelay(info[0]);
  if (!self || !self->caller) return {};
  OwnedObject<CommandLine> kept(std::exchange(self->kept, nullptr));
  CommandLine* caller = std::exchange(self->caller, nullptr);
  g_application_command_line_set_exit_status(caller, IntOf(info[1]));
  if (done) done(caller);
  return {};
}

const Exports exports{{"keepCaller", KeepCaller}, {"answerCaller", AnswerCaller}};

GObject* RelayIfCommandLine(GObject* object) {
  // Gio registers this private type when the first caller arrives.
  GType gtype = G_OBJECT_TYPE(object);
  if (g_type_parent(gtype) != G_TYPE_APPLICATION_COMMAND_LINE ||
      !g_str_equal(g_type_name(gtype), "GDBusCommandLine"))
    return object;
  void* known = g_object_get_qdata(object, relay_quark());
  return G_OBJECT(known ? known : NewRelay(G_APPLICATION_COMMAND_LINE(object)));
}

const auto set = extension::object_to_wrap = RelayIfCommandLine;

}  // namespace
}  // namespace gio
