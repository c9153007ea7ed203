#include "gio/application/command-line.h"

#include <dlfcn.h>

#include <utility>

#include "convert/wrappers.h"
#include "core/exports.h"

namespace gio {
namespace {

using CommandLine = GApplicationCommandLine;

G_DEFINE_QUARK(node_gio_stand_in, stand_in)

struct NodeGioCommandLine {
  CommandLine parent;
  // Weak, and null once the caller has been answered.
  CommandLine* caller;
  // The one lasting reference to `caller`, while a handler is at work.
  CommandLine* kept;
};
using NodeGioCommandLineClass = GApplicationCommandLineClass;

G_DEFINE_TYPE(NodeGioCommandLine, node_gio_command_line, G_TYPE_APPLICATION_COMMAND_LINE)

NodeGioCommandLine* AsStandIn(void* instance) { return static_cast<NodeGioCommandLine*>(instance); }

void node_gio_command_line_init(NodeGioCommandLine*) {}

void node_gio_command_line_class_init(NodeGioCommandLineClass* klass) {
  klass->print_literal = [](CommandLine* self, const char* text) {
    if (CommandLine* caller = AsStandIn(self)->caller)
      g_application_command_line_print(caller, "%s", text);
  };
  klass->printerr_literal = [](CommandLine* self, const char* text) {
    if (CommandLine* caller = AsStandIn(self)->caller)
      g_application_command_line_printerr(caller, "%s", text);
  };
  klass->get_stdin = [](CommandLine* self) {
    CommandLine* caller = AsStandIn(self)->caller;
    return caller ? g_application_command_line_get_stdin(caller) : nullptr;
  };
}

NodeGioCommandLine* NewStandIn(CommandLine* caller) {
  Owned<char*, g_strfreev> arguments(g_application_command_line_get_arguments(caller, nullptr));
  OwnedVariant platform_data(g_application_command_line_get_platform_data(caller));
  NodeGioCommandLine* self =
      AsStandIn(g_object_new(node_gio_command_line_get_type(), "arguments",
                             g_variant_new_bytestring_array(arguments.get(), -1), "platform-data",
                             platform_data.get(), nullptr));
  self->caller = caller;
  g_object_set_qdata_full(G_OBJECT(caller), stand_in_quark(), self, [](gpointer data) {
    AsStandIn(data)->caller = nullptr;
    g_object_unref(data);
  });
  return self;
}

// Null for a command line of this process.
NodeGioCommandLine* FindStandIn(const Napi::Value& wrapper) {
  Located found = Locate(wrapper);
  return found.Is(node_gio_command_line_get_type()) ? AsStandIn(found.address) : nullptr;
}

// (commandLine) makes its caller wait beyond the emission.
Napi::Value KeepCaller(const Napi::CallbackInfo& info) {
  NodeGioCommandLine* self = FindStandIn(info[0]);
  if (self && self->caller && !self->kept) self->kept = g_object_ref(self->caller);
  return {};
}

// (commandLine, status) lets its caller exit.
Napi::Value AnswerCaller(const Napi::CallbackInfo& info) {
  static auto done = reinterpret_cast<void (*)(CommandLine*)>(
      dlsym(dlopen("libgio-2.0.so.0", RTLD_LAZY | RTLD_NOLOAD), "g_application_command_line_done"));
  NodeGioCommandLine* self = FindStandIn(info[0]);
  if (!self || !self->caller) return {};
  OwnedObject<CommandLine> kept(std::exchange(self->kept, nullptr));
  CommandLine* caller = std::exchange(self->caller, nullptr);
  g_application_command_line_set_exit_status(caller, info[1].As<Napi::Number>().Int32Value());
  if (done) done(caller);
  return {};
}

const Exports exports{{"keepCaller", KeepCaller}, {"answerCaller", AnswerCaller}};

}  // namespace

GObject* StandInIfCommandLine(GObject* object) {
  // Gio registers this private type when the first caller arrives.
  GType gtype = G_OBJECT_TYPE(object);
  if (g_type_parent(gtype) != G_TYPE_APPLICATION_COMMAND_LINE ||
      !g_str_equal(g_type_name(gtype), "GDBusCommandLine"))
    return object;
  void* known = g_object_get_qdata(object, stand_in_quark());
  return G_OBJECT(known ? known : NewStandIn(G_APPLICATION_COMMAND_LINE(object)));
}

}  // namespace gio
