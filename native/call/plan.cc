#include "call/plan.h"

#include <algorithm>
#include <map>

#include "call/substitutes.h"
#include "convert/wrappers.h"
#include "core/exports.h"
#include "typelib/repository.h"

namespace gio {
namespace {

auto& plans = *new std::vector<const Plan*>;

// Reads one of lib/model's objects.
class Fields {
 public:
  explicit Fields(const Napi::Value& value) : object_(value.As<Napi::Object>()) {}
  Napi::Value operator[](const char* key) const { return object_.Get(key); }
  bool Flag(const char* key) const { return object_.Get(key).ToBoolean(); }
  std::string Text(const char* key) const {
    return Flag(key) ? object_.Get(key).ToString() : std::string();
  }
  int Index(const char* key) const { return (*this)[key].IsNumber() ? IntOf((*this)[key]) : -1; }
  const Plan* PlanAt(const char* key) const {
    return Index(key) < 0 ? nullptr : &PlanById(Index(key));
  }

  // The place of the key's value among the names; 0 if it is not there.
  template <typename Enum>
  Enum Choice(const char* key, std::initializer_list<const char*> names) const {
    std::string text = Text(key);
    for (auto name = names.begin(); name != names.end(); ++name)
      if (text == *name) return static_cast<Enum>(name - names.begin());
    return Enum();
  }

 private:
  Napi::Object object_;
};

Param ParseParam(const Fields& fields) {
  Param param;
  param.name = fields.Text("jsName");
  param.type = ParseType(fields["type"]);
  param.direction = fields.Choice<Param::Direction>("direction", {"in", "out", "inout"});
  param.role = fields.Choice<Param::Role>(
      "role", {"value", "buffer", "callback", "ready", "length", "user-data", "destroy"});
  param.scope = fields.Choice<Param::Scope>("scope", {"call", "async", "notified", "forever"});
  param.transfer = fields.Choice<Transfer>("transfer", {"none", "container", "full"});
  param.nullable = fields.Flag("nullable");
  param.optional = fields.Flag("optional");
  param.caller_allocates = fields.Flag("callerAllocates") && param.direction == Param::kOut;
  param.input = fields.Index("input");
  param.closure = fields.Index("closure");
  param.destroy = fields.Index("destroy");
  param.length_of = fields.Index("lengthOf");
  param.counts_characters = fields.Flag("countsCharacters");
  param.callback = fields.PlanAt("callbackPlan");
  // A record is passed by pointer. It counts as inline only where the caller allocates it.
  param.type.inlined = param.caller_allocates && param.type.size && param.type.IsPointer();
  return param;
}

ffi_type* FfiType(const Type& type) {
  switch (type.kind) {
    case Kind::kVoid: return &ffi_type_void;
    case Kind::kInt8: return &ffi_type_sint8;
    case Kind::kUint8: return &ffi_type_uint8;
    case Kind::kInt16: return &ffi_type_sint16;
    case Kind::kUint16: return &ffi_type_uint16;
    case Kind::kBoolean:
    case Kind::kEnum:
    case Kind::kInt32: return &ffi_type_sint32;
    case Kind::kFlags:
    case Kind::kUnichar:
    case Kind::kUint32: return &ffi_type_uint32;
    case Kind::kInt64: return &ffi_type_sint64;
    case Kind::kUint64: return &ffi_type_uint64;
    case Kind::kFloat: return &ffi_type_float;
    case Kind::kDouble: return &ffi_type_double;
    default: return &ffi_type_pointer;
  }
}

bool IsReal(const ffi_type* type) { return type == &ffi_type_float || type == &ffi_type_double; }

bool IsLent(const Param& param) {
  return param.type.IsPointer() && param.transfer != Transfer::kFull;
}

const Plan& Complete(std::unique_ptr<Plan> plan) {
  std::vector<ffi_type*>& types = plan->ffi_types;
  if (plan->receiver) types.push_back(&ffi_type_pointer);
  plan->output_count = plan->HasResult();
  plan->lends_outputs = IsLent(plan->result);
  for (const Param& param : plan->params) {
    types.push_back(param.direction == Param::kIn ? FfiType(param.type) : &ffi_type_pointer);
    plan->input_count += param.input >= 0;
    plan->output_count += param.IsOutput();
    plan->lends_outputs |= param.IsOutput() && IsLent(param);
    plan->is_async |= param.role == Param::kReady;
  }
  if (plan->throws) types.push_back(&ffi_type_pointer);
  if (types.size() > kMaxArguments)
    throw Napi::TypeError::New(Env(), plan->label + " is not supported: it has too many arguments");
  ffi_type* result = FfiType(plan->result.type);
  ffi_prep_cif(&plan->cif, FFI_DEFAULT_ABI, types.size(), result, types.data());
#if defined(__x86_64__) || defined(__aarch64__)
  plan->fits_registers =
      types.size() <= 6 && !IsReal(result) && std::none_of(types.begin(), types.end(), IsReal);
#endif
  return *plans.emplace_back(plan.release());
}

// Takes what `planOf` in lib/runtime/calls/plan.ts makes, and gives the plan's id.
Napi::Value Prepare(const Napi::CallbackInfo& info) {
  Fields spec(info[0]);
  auto plan = std::make_unique<Plan>();
  plan->label = spec.Text("label");
  if (spec.Flag("receiver")) plan->receiver = ParseType(spec["receiver"]);
  if (plan->receiver && plan->receiver->kind == Kind::kVariant)
    plan->receiver = TypeOf(G_TYPE_VARIANT);
  auto args = spec["args"].As<Napi::Array>();
  for (uint32_t i = 0; i < args.Length(); i++)
    plan->params.push_back(ParseParam(Fields(args.Get(i))));
  plan->result = ParseParam(Fields(spec["returns"]));
  // The wrapper of an inline record has a copy of it.
  if (spec.Flag("copiesResult")) plan->result.type.inlined = true;
  plan->skips_result = Fields(spec["returns"]).Flag("skip");
  plan->consumes_receiver = spec.Flag("consumesReceiver");
  plan->throws = spec.Flag("throws");
  if (spec.Flag("harmlessCritical"))
    plan->harmless_critical = g_intern_string(spec.Text("harmlessCritical").c_str());
  plan->keeps_inputs =
      spec.Choice<decltype(plan->keeps_inputs)>("keepsInputs", {"", "result", "receiver"});
  plan->lends_buffers = spec.Flag("lendsBuffers");
  plan->drops_success = spec.Flag("dropsSuccess");
  plan->holds_source =
      spec.Choice<decltype(plan->holds_source)>("holdsSource", {"", "result", "receiver"});
  plan->needs_descriptors =
      spec.Choice<decltype(plan->needs_descriptors)>("needsDescriptors", {"", "first", "always"});
  plan->effect = spec.Choice<decltype(plan->effect)>("effect", {"", "change", "close"});
  if (spec.Flag("waits")) {
    Fields waits(spec["waits"]);
    plan->waits.library = g_intern_string(waits.Text("library").c_str());
    if (waits.Flag("inOrder"))
      plan->waits.in_order = g_intern_string(waits.Text("inOrder").c_str());
    plan->waits.only_in_callbacks = waits.Flag("onlyInCallbacks");
    plan->waits.timeout = waits.Index("timeout");
    plan->waits.timed_out = std::max(0, waits.Index("timedOut"));
  }
  plan->finish = spec.PlanAt("finishPlan");
  plan->vtable_offset = std::max(0, spec.Index("vtableOffset"));
  if (spec.Flag("symbol") &&
      !(plan->address = FindSymbol(spec.Text("namespace"), spec.Text("symbol"))))
    throw Napi::Error::New(
        info.Env(),
        plan->label + " is not supported: the installed library lacks " + spec.Text("symbol"));
  if (void* substitute = Substitutes::Find(spec.Text("symbol"))) plan->address = substitute;
  Complete(std::move(plan));
  return Napi::Number::New(info.Env(), plans.size() - 1);
}

const Exports exports{{"prepare", Prepare}};

}  // namespace

const Plan& PlanById(double id) { return *plans[static_cast<size_t>(id)]; }

const Plan& PlanForValues(const std::string& label, const std::vector<GType>& types) {
  static auto& known = *new std::map<std::pair<std::string, std::vector<GType>>, const Plan*>;
  const Plan*& found = known[{label, types}];
  if (found) return *found;
  auto plan = std::make_unique<Plan>();
  plan->label = label;
  for (size_t i = 0; i < types.size(); i++) {
    Param& param = i ? plan->params.emplace_back() : plan->result;
    param.name = std::to_string(i);
    param.type = TypeOf(types[i] & ~G_SIGNAL_TYPE_STATIC_SCOPE);
    param.nullable = true;
    param.input = static_cast<int>(i) - 1;
  }
  return *(found = &Complete(std::move(plan)));
}

void** VtableSlot(const Plan& plan, GType gtype) {
  GType owner = plan.receiver->gtype;
  void* vtable = g_type_is_a(gtype, owner) ? g_type_class_peek(gtype) : nullptr;
  if (vtable && G_TYPE_IS_INTERFACE(owner)) vtable = g_type_interface_peek(vtable, owner);
  return vtable ? &G_STRUCT_MEMBER(void*, vtable, plan.vtable_offset) : nullptr;
}

void* InheritedImplementation(const Plan& plan, void* instance) {
  GType gtype = G_TYPE_FROM_INSTANCE(instance);
  while (IsJsType(gtype) || extension::is_node_gtk_type(gtype)) gtype = g_type_parent(gtype);
  if (void** slot = VtableSlot(plan, gtype)) return *slot;
  void* defaults = g_type_default_interface_peek(plan.receiver->gtype);
  return defaults ? G_STRUCT_MEMBER(void*, defaults, plan.vtable_offset) : nullptr;
}

}  // namespace gio
