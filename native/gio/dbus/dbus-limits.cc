// A filter, which runs on GDBus's thread, bounds the messages that wait for the main loop, reports
// match rules that the bus refuses, and remembers a message for which a bus may drop us.
#include "gio/dbus/dbus-limits.h"

#include <gio/gunixfdlist.h>

#include <atomic>
#include <map>
#include <mutex>
#include <utility>

#include "convert/wrappers.h"
#include "core/exports.h"
#include "core/js-thread.h"

namespace gio {
namespace {

constexpr char kBus[] = "org.freedesktop.DBus";
constexpr gsize kMiB = 1 << 20;
constexpr gsize kMostMessages = 100'000, kMostBytes = 256 * kMiB;
// How much arrives between two markers.
constexpr gsize kMarkerMessages = 256, kMarkerBytes = kMiB;
// dbus-daemon's defaults. The size leaves room for the header, which counts too.
constexpr int kUsualDescriptors = 16;
constexpr gsize kUsualBytes = 32 * kMiB - 1024;

G_DEFINE_QUARK(node_gio_limits, limits)

Reference* on_refused_match = nullptr;

gsize SizeOf(GDBusMessage* message) {
  GVariant* body = g_dbus_message_get_body(message);
  return body ? g_variant_get_size(body) : 0;
}

std::string FirstText(GDBusMessage* message) {
  const char* text = g_dbus_message_get_arg0(message);
  return text ? text : "";
}

class Limits : public std::enable_shared_from_this<Limits> {
 public:
  void Sent(GDBusMessage* message) {
    guint32 serial = g_dbus_message_get_serial(message);
    if (!g_strcmp0(g_dbus_message_get_member(message), "AddMatch") &&
        !g_strcmp0(g_dbus_message_get_destination(message), kBus) &&
        !(g_dbus_message_get_flags(message) & G_DBUS_MESSAGE_FLAGS_NO_REPLY_EXPECTED))
      unanswered_rules_[serial] = FirstText(message);

    GUnixFDList* list = g_dbus_message_get_unix_fd_list(message);
    int descriptors = list ? g_unix_fd_list_get_length(list) : 0;
    if (descriptors > kUsualDescriptors)
      Suspect(serial, "a message with " + std::to_string(descriptors) +
                          " file descriptors, and a bus usually allows 16");
    else if (gsize size = SizeOf(message); size > kUsualBytes)
      Suspect(serial, "a message of " + std::to_string(size) +
                          " bytes, and a system bus usually allows 32 MiB");
  }

  void Answered(GDBusConnection* connection, GDBusMessage* reply) {
    guint32 serial = g_dbus_message_get_reply_serial(reply);
    // The bus reads in order, so it has accepted all that was sent before.
    if (suspect_serial_ && serial >= suspect_serial_) Suspect(0, "");
    if (unanswered_rules_.empty() || g_strcmp0(g_dbus_message_get_sender(reply), kBus)) return;
    auto rule = unanswered_rules_.extract(serial);
    if (rule && g_dbus_message_get_message_type(reply) == G_DBUS_MESSAGE_TYPE_ERROR)
      ReportRefusal(connection, rule.mapped(), reply);
  }

  // Counts a signal or a call. False if too much is waiting already.
  bool Admit(GDBusMessage* message) {
    // The bus's own signals say who owns a name, so they have room of their own.
    gsize room = g_strcmp0(g_dbus_message_get_sender(message), kBus) ? 1 : 2;
    gsize messages = messages_ - handled_messages_, bytes = bytes_ - handled_bytes_;
    if (messages >= room * kMostMessages || bytes >= room * kMostBytes) {
      if (!std::exchange(warned_, true))
        Warn("NODE_GIO_EVENTS_DROPPED",
             "A D-Bus connection is dropping signals and refusing calls, since " +
                 std::to_string(messages) + " messages with " + std::to_string(bytes) +
                 " bytes are waiting for their handlers");
      return false;
    }
    if (messages < kMostMessages / 2 && bytes < kMostBytes / 2) warned_ = false;
    messages_++;
    bytes_ += SizeOf(message);
    if (messages_ - marked_messages_ >= kMarkerMessages || bytes_ - marked_bytes_ >= kMarkerBytes)
      Mark();
    return true;
  }

  // Why the bus may have closed the connection; empty if nothing suggests a cause. Any thread.
  std::string LikelyCause() {
    std::lock_guard lock(mutex_);
    return suspect_.empty() ? "" : "the bus probably dropped it for sending " + suspect_;
  }

 private:
  struct Marker {
    std::shared_ptr<Limits> limits;
    gsize messages, bytes;
  };

  // GDBus gives each message an idle source. One of ours among them tells how far the loop has got.
  void Mark() {
    auto reached = [](gpointer data) -> gboolean {
      const auto& [limits, messages, bytes] = *static_cast<Marker*>(data);
      limits->handled_messages_ = messages;
      limits->handled_bytes_ = bytes;
      return G_SOURCE_REMOVE;
    };
    marked_messages_ = messages_;
    marked_bytes_ = bytes_;
    g_idle_add_full(G_PRIORITY_DEFAULT, reached, new Marker{shared_from_this(), messages_, bytes_},
                    Delete<Marker>);
  }

  void Suspect(guint32 serial, std::string what) {
    std::lock_guard lock(mutex_);
    suspect_serial_ = serial;
    suspect_ = std::move(what);
  }

  static void ReportRefusal(GDBusConnection* connection, const std::string& rule,
                            GDBusMessage* reply) {
    std::string message = "The bus refused the subscription \"" + rule +
                          "\", so its signals will not come: " + FirstText(reply);
    Warn("NODE_GIO_SUBSCRIPTION_REFUSED", message);
    const char* name = g_dbus_message_get_error_name(reply);
    std::shared_ptr<GDBusConnection> bus(g_object_ref(connection), g_object_unref);
    RunSoon([bus, rule, message, name = std::string(name ? name : "")] {
      auto text = [](const std::string& value) { return Napi::String::New(Env(), value); };
      if (on_refused_match)
        on_refused_match->Call(
            {WrapObject(G_OBJECT(bus.get())), text(rule), text(name), text(message)});
    });
  }

  // By the serial of their AddMatch call.
  std::map<guint32, std::string> unanswered_rules_;
  // Totals since the start: admitted, at the last marker, and at the last one that the loop
  // reached.
  gsize messages_ = 0, bytes_ = 0, marked_messages_ = 0, marked_bytes_ = 0;
  std::atomic<gsize> handled_messages_{0}, handled_bytes_{0};
  bool warned_ = false;
  guint32 suspect_serial_ = 0;
  std::mutex mutex_;
  std::string suspect_;
};

using SharedLimits = std::shared_ptr<Limits>;

void Refuse(GDBusConnection* connection, GDBusMessage* call) {
  if (g_dbus_message_get_flags(call) & G_DBUS_MESSAGE_FLAGS_NO_REPLY_EXPECTED) return;
  OwnedObject<GDBusMessage> reply(g_dbus_message_new_method_error_literal(
      call, "org.freedesktop.DBus.Error.LimitsExceeded", "Too many messages are waiting"));
  g_dbus_connection_send_message(connection, reply.get(), G_DBUS_SEND_MESSAGE_FLAGS_NONE, nullptr,
                                 nullptr);
}

GDBusMessage* Filter(GDBusConnection* connection, GDBusMessage* given, gboolean incoming,
                     gpointer data) {
  OwnedObject<GDBusMessage> message(given);
  Limits& limits = **static_cast<SharedLimits*>(data);
  GDBusMessageType type = g_dbus_message_get_message_type(given);
  if (!incoming) {
    limits.Sent(given);
  } else if (type == G_DBUS_MESSAGE_TYPE_METHOD_RETURN || type == G_DBUS_MESSAGE_TYPE_ERROR) {
    limits.Answered(connection, given);
  } else if (!limits.Admit(given)) {
    if (type == G_DBUS_MESSAGE_TYPE_METHOD_CALL) Refuse(connection, given);
    return nullptr;
  }
  return message.release();
}

// A signal or a reply that costs us the connection has no caller to tell.
void OnClosed(GDBusConnection* connection, gboolean, GError* error, Limits* limits) {
  std::string cause = limits->LikelyCause();
  if (!error) g_object_set_qdata(G_OBJECT(connection), limits_quark(), nullptr);
  if (error && !cause.empty() && g_dbus_connection_get_unique_name(connection))
    Warn("NODE_GIO_BUS_DROPPED", "A D-Bus connection was lost; " + cause);
}

// (connection)
Napi::Value LikelyCauseOfLoss(const Napi::CallbackInfo& info) {
  auto* bus = G_DBUS_CONNECTION(Unwrap(info[0], G_TYPE_DBUS_CONNECTION, "Gio.DBusConnection"));
  auto* limits = static_cast<Limits*>(g_object_get_qdata(G_OBJECT(bus), limits_quark()));
  bool on_bus = limits && g_dbus_connection_get_unique_name(bus);
  return Napi::String::New(info.Env(), on_bus ? limits->LikelyCause() : "");
}

// (listener)
Napi::Value OnRefusedMatch(const Napi::CallbackInfo& info) {
  delete std::exchange(on_refused_match, new Reference(info[0]));
  return {};
}

const Exports exports{{"likelyCauseOfLoss", LikelyCauseOfLoss}, {"onRefusedMatch", OnRefusedMatch}};

}  // namespace

void WatchLimits(GDBusConnection* connection) {
  // The filter owns it, and lasts as long as the connection.
  auto limits = std::make_shared<Limits>();
  if (g_dbus_connection_is_closed(connection) ||
      !g_object_replace_qdata(G_OBJECT(connection), limits_quark(), nullptr, limits.get(), nullptr,
                              nullptr))
    return;
  g_dbus_connection_add_filter(connection, Filter, new SharedLimits(limits), Delete<SharedLimits>);
  g_signal_connect(connection, "closed", G_CALLBACK(OnClosed), limits.get());
}

}  // namespace gio
