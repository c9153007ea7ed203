#include "call/callback.h"

#include <deque>

#include "convert/convert.h"
#include "loop/loop-bridge.h"

namespace gio {
namespace {

constexpr size_t kMostParked = 1024;

// Keeps what a callback lends to C until the loop's next turn: no annotation says for how long.
Arena& ParkedArena() {
  static auto& parked = *new std::deque<std::unique_ptr<Arena>>;
  if (parked.empty()) AtNextTurn([] { std::exchange(parked, {}); });
  if (parked.size() == kMostParked) parked.pop_front();
  return *parked.emplace_back(std::make_unique<Arena>(Arena::kReturned));
}

bool IsSignedCount(const Type& type) {
  return type.kind == Kind::kInt64 || type.kind == Kind::kInt32;
}

}  // namespace

gssize Callback::LengthOf(const Type& array) {
  if (array.length_index < 0) return array.fixed_size;
  const Param& holder = plan_.params[array.length_index];
  GIArgument value = args_[array.length_index];
  return IntegerOf(holder.type,
                   holder.direction == Param::kIn ? value : Load(holder.type, value.v_pointer));
}

// JavaScript may keep the Buffer, so it cannot be a view of C's memory.
Napi::Value Callback::BufferToJs(size_t index) {
  size_t size = std::max<gssize>(LengthOf(plan_.params[index].type), 0);
  auto buffer = Napi::Buffer<guint8>::New(Env(), size);
  std::fill_n(buffer.Data(), size, 0);
  buffers_.push_back(std::make_shared<Mirror>(
      buffer, ByteView{static_cast<guint8*>(args_[index].v_pointer), size}));
  return buffer;
}

Napi::Value Callback::InputToJs(size_t index) {
  const Param& param = plan_.params[index];
  const Type& type = param.type;
  GIArgument value = args_[index];
  if (param.role == Param::kBuffer) return BufferToJs(index);
  if (param.role != Param::kValue) {
    if (!duration_) duration_ = std::make_shared<bool>();
    return WrapCFunction(param, args_, index, buffers_, duration_);
  }
  if (param.direction == Param::kInOut)
    return value.v_pointer ? ToJs(type, Load(type, value.v_pointer), param.nullable, LengthOf(type))
                           : Env().Null();
  if (param.transfer != Transfer::kNone)
    return Consume(type, value, param.transfer, param.nullable, LengthOf(type));
  // C may expect these to be changed in place.
  if (type.kind == Kind::kStruct || type.gtype == G_TYPE_VALUE)
    return loan_.Lend(type, value.v_pointer);
  if (type.kind == Kind::kBoxed) return loan_.LendCopy(type, value.v_pointer);
  return ToJs(type, value, param.nullable, LengthOf(type));
}

GIArgument Callback::ResultToC(const Napi::Value& value, Arena& arena, gssize* length) {
  const Param& result = plan_.result;
  if (result.type.kind == Kind::kBoolean) {
    // Returning nothing means success where failure is an error. The Promise of an async function
    // is not "true", which would repeat a source for ever.
    if (value.IsUndefined()) return IntegerArgument(plan_.throws);
    if (plan_.throws && value.IsPromise()) throw Misuse{Misuse::kType, "a boolean", value};
    return IntegerArgument(!value.IsObject() && value.ToBoolean());
  }
  if (value.IsUndefined() && !result.type.IsPointer() && !plan_.throws) return IntegerArgument(0);
  GIArgument converted = ToC(result.type, value, result.transfer, result.nullable, arena, length);
  CheckResult(converted, value);
  return converted;
}

// A count of bytes that were read or written tells C how far to look into its buffer.
void Callback::CheckResult(GIArgument result, const Napi::Value& value) {
  if (!plan_.throws || plan_.result.type.kind != Kind::kInt64) return;
  for (const Param& param : plan_.params) {
    if (!param.type.IsByteArray() || param.input < 0) continue;
    gssize size = LengthOf(param.type);
    if (result.v_int64 < 0 || (size >= 0 && result.v_int64 > size))
      throw Misuse{Misuse::kRange, "a count from 0 to " + std::to_string(size), value};
  }
}

void Callback::WriteOutput(size_t index, GIArgument value) {
  const Param& param = plan_.params[index];
  void* target = args_[index].v_pointer;
  if (!target)
    return Release(param.type, value, param.caller_allocates ? Transfer::kNone : param.transfer);
  if (param.caller_allocates && param.type.gtype == G_TYPE_VALUE) {
    auto *from = static_cast<GValue*>(value.v_pointer), *to = static_cast<GValue*>(target);
    if (!G_VALUE_TYPE(to)) g_value_init(to, G_VALUE_TYPE(from));
    g_value_transform(from, to);
  } else if (param.caller_allocates && param.type.kind == Kind::kCArray) {
    memcpy(target, value.v_pointer, param.type.fixed_size * param.type.element->StorageSize());
  } else {
    if (param.direction == Param::kInOut)
      Release(param.type, Load(param.type, target), param.transfer, LengthOf(param.type));
    Store(param.type, value, target);
  }
}

GIArgument Callback::WriteOutputs(const Napi::Value& returned, Arena& arena) {
  bool several = plan_.output_count > 1;
  if (several && !returned.IsArray())
    throw Misuse{Misuse::kType, "an array of " + std::to_string(plan_.output_count) + " values",
                 returned};

  // Everything is converted before anything is written, so that a wrong value changes nothing.
  size_t count = plan_.params.size();
  GIArgument values[kMaxArguments], result = IntegerArgument(0);
  gssize lengths[kMaxArguments], result_length = 0;
  uint32_t taken = 0;
  auto next = [&] { return several ? returned.As<Napi::Array>().Get(taken++) : returned; };
  try {
    if (plan_.HasResult()) result = ResultToC(next(), arena, &result_length);
    for (size_t i = 0; i < count; i++) {
      const Param& param = plan_.params[i];
      if (!param.IsOutput()) continue;
      Transfer transfer = param.caller_allocates ? Transfer::kNone : param.transfer;
      values[i] = ToC(param.type, next(), transfer, param.nullable && !param.caller_allocates,
                      arena, &lengths[i]);
    }
  } catch (Misuse& misuse) {
    if (several) misuse.path.insert(0, '[' + std::to_string(taken - 1) + ']');
    throw;
  }
  arena.Commit();

  auto write_length = [&](const Type& array, gssize length) {
    int index = array.length_index;
    if (index >= 0 && plan_.params[index].direction != Param::kIn && args_[index].v_pointer)
      Store(plan_.params[index].type, IntegerArgument(length), args_[index].v_pointer);
  };
  for (size_t i = 0; i < count; i++) {
    if (!plan_.params[i].IsOutput()) continue;
    WriteOutput(i, values[i]);
    write_length(plan_.params[i].type, lengths[i]);
  }
  write_length(plan_.result.type, result_length);
  return result;
}

Napi::Value Callback::Start(const Napi::Value& function, napi_value self) {
  napi_value inputs[kMaxArguments];
  for (size_t i = 0; i < plan_.params.size(); i++)
    if (plan_.params[i].input >= 0) inputs[plan_.params[i].input] = InputToJs(i);
  return function.As<Napi::Function>().Call(self, plan_.input_count, inputs);
}

GIArgument Callback::Complete(const std::function<Napi::Value()>& outcome) {
  try {
    Napi::Value returned = outcome();
    if (!plan_.is_async)
      for (const auto& buffer : buffers_) buffer->CopyToMemory();
    if (!plan_.output_count) return IntegerArgument(0);

    Arena arena;
    GIArgument result;
    try {
      result = WriteOutputs(returned, plan_.lends_outputs ? ParkedArena() : arena);
    } catch (const Misuse& misuse) {
      misuse.Raise(plan_.label + ": the result");
    }
    // C's callers count on an error whenever such a function fails.
    if (plan_.throws && plan_.result.type.kind == Kind::kBoolean && !result.v_boolean)
      g_set_error(error_, G_IO_ERROR, G_IO_ERROR_FAILED, "%s returned false", plan_.label.c_str());
    return result;
  } catch (const Napi::Error& thrown) {
    if (!plan_.throws) throw;
    g_propagate_error(error_, ErrorToC(thrown.Value(), true).release());
    return Fail(plan_, args_);
  }
}

GIArgument Callback::Fail(const Plan& plan, GIArgument* args) {
  for (size_t i = 0; i < plan.params.size(); i++) {
    const Param& param = plan.params[i];
    if (param.direction == Param::kOut && !param.caller_allocates && args[i].v_pointer)
      Store(param.type, IntegerArgument(0), args[i].v_pointer);
  }
  if (plan.result.type.kind == Kind::kFlags)
    return extension::failure_result(plan.result.type.gtype);
  return IntegerArgument(plan.throws && IsSignedCount(plan.result.type) ? -1 : 0);
}

}  // namespace gio
