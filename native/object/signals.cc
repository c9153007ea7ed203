// Connecting to signals and emitting them. The emitter is in the exchange.
#include <deque>

#include "call/call.h"
#include "call/closure.h"
#include "convert/convert.h"
#include "convert/wrappers.h"
#include "core/exports.h"
#include "core/waiting-call.h"

namespace gio {
namespace {

// A signal with its detail.
struct Signal {
  GSignalQuery query;
  GQuark detail;
  const Plan* plan;
  // For an action that may wait for the threads of this library.
  const char* library = nullptr;
};

auto& signals = *new std::deque<Signal>;

const Signal& ExchangedSignal() { return signals[static_cast<size_t>(runtime.exchange->plan)]; }

void AppendSignalNames(GType gtype, Napi::Array& names) {
  if (gtype == G_TYPE_INTERFACE) return;
  // A type's signals are made with its class, which a static type keeps for good.
  G_TYPE_IS_INTERFACE(gtype) ? g_type_default_interface_ref(gtype) : g_type_class_ref(gtype);
  guint count;
  OwnedMemory<guint> ids(g_signal_list_ids(gtype, &count));
  for (guint i = 0; i < count; i++) names.Set(names.Length(), g_signal_name(ids.get()[i]));
}

Napi::Value ListSignals(const Napi::CallbackInfo& info) {
  Napi::Array names = Napi::Array::New(Env());
  guint count;
  OwnedMemory<GType> interfaces(g_type_interfaces(AddressFromJs(info[0]), &count));
  for (GType gtype = AddressFromJs(info[0]); gtype; gtype = g_type_parent(gtype))
    AppendSignalNames(gtype, names);
  for (guint i = 0; i < count; i++) AppendSignalNames(interfaces.get()[i], names);
  return names;
}

// (gtype, detailed name, planOf(owner, name), the library whose threads the type works with) gives
// the signal's id, or undefined if there is none.
Napi::Value PrepareSignal(const Napi::CallbackInfo& info) {
  std::string name = info[1].As<Napi::String>();
  Signal signal;
  guint id;
  if (name.find('\0') != name.npos ||
      !g_signal_parse_name(name.c_str(), AddressFromJs(info[0]), &id, &signal.detail, TRUE))
    return {};
  GSignalQuery& query = signal.query;
  g_signal_query(id, &query);
  const std::string& owner = TypeOf(query.itype).name;
  Napi::Value described = info[2].As<Napi::Function>().Call(
      {Napi::String::New(Env(), owner), Napi::String::New(Env(), query.signal_name)});
  signal.plan = described.IsNumber() ? &PlanById(described) : nullptr;
  if (!signal.plan || signal.plan->params.size() != query.n_params) {
    std::vector<GType> types{query.return_type};
    types.insert(types.end(), query.param_types, query.param_types + query.n_params);
    signal.plan = &PlanForValues(owner + "::" + query.signal_name, types);
  }
  if (info[3].IsString() && (query.signal_flags & G_SIGNAL_ACTION))
    signal.library = g_intern_string(info[3].As<Napi::String>().Utf8Value().c_str());
  signals.push_back(signal);
  return Napi::Number::New(Env(), signals.size() - 1);
}

// The closure holds the handler weakly. lib/ keeps it on the emitter's wrapper, so that a handler
// that refers to its emitter makes a cycle that the garbage collector can see.
Napi::Value Connect(const Napi::CallbackInfo& info) {
  const Signal& signal = ExchangedSignal();
  Owned<GClosure, g_closure_unref> closure(NewClosure(info[0], Reference::kWeak, signal.plan));
  gulong id = g_signal_connect_closure_by_id(Exchanged().address, signal.query.signal_id,
                                             signal.detail, closure.get(), info[1].ToBoolean());
  return Napi::Number::New(Env(), id);
}

napi_value Emit(napi_callback_info info) {
  const Signal& signal = ExchangedSignal();
  const GSignalQuery& query = signal.query;
  const Plan& plan = *signal.plan;
  void* emitter = Exchanged().address;
  Arena arena;
  Call call(plan, arena);
  if (query.n_params) call.LoadInputs(Inputs(info, plan.input_count));

  // The values own nothing: the arena and the caller keep all of it alive.
  GValue values[kMaxArguments];
  for (guint i = 0; i <= query.n_params; i++) {
    values[i] = GValue();
    values[i].g_type = i ? query.param_types[i - 1] & ~G_SIGNAL_TYPE_STATIC_SCOPE : query.itype;
    values[i].data[0].v_int64 = (i ? call.argument(i - 1) : PointerArgument(emitter)).v_int64;
  }
  OwnedValue result;
  if (query.return_type != G_TYPE_NONE)
    g_value_init(&result, query.return_type & ~G_SIGNAL_TYPE_STATIC_SCOPE);
  {
    CallFrame frame;
    arena.Commit();
    auto emit = [&] { g_signal_emitv(values, query.signal_id, signal.detail, &result); };
    signal.library ? RunServing(signal.library, emit) : emit();
    if (frame.Failed()) frame.Raise(plan.label);
  }
  call.result() = PeekValue(&result);
  // Finish frees a transferred result, so the GValue must not free it too.
  if (plan.result.transfer != Transfer::kNone) result.data[0].v_pointer = nullptr;
  return call.Finish();
}

const Exports exports{{"listSignals", ListSignals},
                      {"prepareSignal", PrepareSignal},
                      {"connect", Connect},
                      {"emit", Throwing<Emit>}};

}  // namespace
}  // namespace gio
