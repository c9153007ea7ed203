// Measures the values whose type has a native size in the corrections.
#include <algorithm>
#include <unordered_map>

#include "convert/native-memory.h"
#include "convert/wrappers.h"
#include "core/exports.h"
#include "core/native-call.h"
#include "typelib/repository.h"

namespace gio {
namespace {

// Smaller values are left to WatchMalloc, which costs nothing for each.
constexpr double kLeastToTell = 32 << 10;
// A size beyond this is of nothing that lies in memory.
constexpr double kMostToTell = 1ull << 36;

// A constant, or what a getter or a field gives: a number, or a value that is measured in turn.
struct Factor {
  double constant = 0;
  guint64 (*getter)(void*) = nullptr;
  size_t offset = 0;
  Type type;
};
using Product = std::vector<Factor>;
using Formula = std::vector<Product>;

auto& formulas = *new std::unordered_map<GType, Formula>;
// For each type that was looked up, its own formula or an ancestor's, or null.
auto& inherited = *new std::unordered_map<GType, const Formula*>;

const Formula* FormulaOf(GType gtype) {
  auto [entry, is_new] = inherited.try_emplace(gtype, nullptr);
  for (; is_new && gtype && !entry->second; gtype = g_type_parent(gtype))
    if (auto own = formulas.find(gtype); own != formulas.end()) entry->second = &own->second;
  return entry->second;
}

double SizeOf(GType gtype, void* pointer);

double Evaluate(const Factor& factor, void* pointer) {
  if (factor.type.kind == Kind::kVoid) return factor.constant;
  GIArgument value = factor.getter ? IntegerArgument(factor.getter(pointer))
                                   : Load(factor.type, static_cast<char*>(pointer) + factor.offset);
  if (!factor.type.IsPointer()) return IntegerOf(factor.type, value);
  GType gtype = factor.type.kind == Kind::kVariant ? G_TYPE_VARIANT : factor.type.gtype;
  return value.v_pointer ? SizeOf(gtype, value.v_pointer) : 0;
}

double SizeOf(GType gtype, void* pointer) {
  const Formula* formula = FormulaOf(gtype);
  if (!formula) return 0;
  double sum = 0;
  for (const Product& factors : *formula) {
    double product = 1;
    for (const Factor& factor : factors) product *= Evaluate(factor, pointer);
    sum += product;
  }
  return sum;
}

// What V8 was told about one address. It counts once, however many wrappers it has.
struct Weight {
  explicit Weight(napi_value first) : wrapper(first, Reference::kWeak) {}
  Reference wrapper;
  gint64 size = 0;
};

auto& weights = *new std::unordered_map<void*, Weight>;

// Null if the wrapper has been collected, since another value may have the address by now.
Weight* WeightAt(void* pointer) {
  auto found = weights.find(pointer);
  if (found == weights.end()) return nullptr;
  if (!found->second.wrapper.Get().IsEmpty()) return &found->second;
  ForgetWeight(pointer);
  return nullptr;
}

void AddWeight(const Napi::Value& wrapper, void* pointer, gint64 size) {
  Weight* weight = WeightAt(pointer);
  if (!weight) {
    weight = &weights.try_emplace(pointer, wrapper).first->second;
    FreeWith(wrapper, pointer, [](void* address) {
      if (!runtime.closed) WeightAt(address);
    });
  }
  weight->size += size;
  TellCollector(size);
}

// A variant's child, a sample's buffer or a pixbuf's texture shares the memory of what it came
// from. Counting it again would have V8 collect for nothing, and WatchMalloc finds a true copy.
bool ComesFromCounted() {
  if (!NativeCall::Innermost()) return false;
  napi_value sources[2];
  size_t count = 1;
  napi_get_cb_info(runtime.env, NativeCall::Innermost()->info, &count, &sources[1], &sources[0],
                   nullptr);
  return std::any_of(sources, sources + 2, [](napi_value source) {
    return WeightAt(PointerOf({runtime.env, source}));
  });
}

// (gtype, the sum of products that lib/model/native-size.ts describes)
Napi::Value DefineSize(const Napi::CallbackInfo& info) {
  Formula formula;
  auto products = info[1].As<Napi::Array>();
  for (uint32_t i = 0; i < products.Length(); i++) {
    auto factors = products.Get(i).As<Napi::Array>();
    Product& product = formula.emplace_back(factors.Length());
    for (uint32_t j = 0; j < product.size(); j++) {
      Factor& factor = product[j];
      if (factors.Get(j).IsNumber()) {
        factor.constant = factors.Get(j).As<Napi::Number>();
        continue;
      }
      auto given = factors.Get(j).As<Napi::Object>();
      factor.type = ParseType(given.Get("type"));
      if (given.Has("offset")) {
        factor.offset = IntOf(given.Get("offset"));
        continue;
      }
      factor.getter = reinterpret_cast<guint64 (*)(void*)>(
          FindSymbol(given.Get("namespace").ToString(), given.Get("symbol").ToString()));
      if (!factor.getter) return {};
    }
  }
  formulas[AddressFromJs(info[0])] = std::move(formula);
  inherited.clear();
  return {};
}

// (wrapper, bytes that it has just gained). Without the bytes, the wrapper is measured.
Napi::Value WeighWrapper(const Napi::CallbackInfo& info) {
  Located found = Locate(info[0]);
  if (!found.address) return {};
  double size = info[1].IsNumber() ? info[1].As<Napi::Number>().DoubleValue()
                                   : SizeOf(found.gtype, found.address);
  if (size >= kLeastToTell) AddWeight(info[0], found.address, std::min(size, kMostToTell));
  WatchMalloc();
  ReleaseCollectedIfDue();
  return {};
}

// (wrapper) gives the bytes that V8 was told it holds.
Napi::Value WeightOf(const Napi::CallbackInfo& info) {
  Weight* weight = WeightAt(PointerOf(info[0]));
  return Napi::Number::New(Env(), weight ? weight->size : 0);
}

const Exports exports{{"defineSize", DefineSize}, {"weigh", WeighWrapper}, {"weightOf", WeightOf}};

}  // namespace

void Weigh(const Napi::Value& wrapper, GType gtype, void* pointer) {
  double size = std::min(SizeOf(gtype, pointer), kMostToTell);
  if (size >= kLeastToTell && wrapper.IsObject()) {
    // The wrapper may have a copy, at another address.
    if (G_TYPE_IS_BOXED(gtype)) pointer = PointerOf(wrapper);
    Weight* known = WeightAt(pointer);
    if (known ? size > known->size : !ComesFromCounted())
      AddWeight(wrapper, pointer, size - (known ? known->size : 0));
  }
  WatchMalloc();
}

void ForgetWeight(void* pointer) {
  if (auto entry = weights.extract(pointer)) TellCollector(-entry.mapped().size);
}

}  // namespace gio
