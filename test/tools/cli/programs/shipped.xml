<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE node PUBLIC "-//freedesktop//DTD D-BUS Object Introspection 1.0//EN"
  "http://www.freedesktop.org/standards/dbus/1.0/introspect.dtd" [
  <!ENTITY ERROR "org.example.Error">
]>
<node name="/" xmlns:doc="http://www.freedesktop.org/dbus/1.0/doc.dtd">
  <!--
    org.example.Shelf:
    @short_description: Holds books, in a café
  -->
  <interface name="org.example.Shelf">
    <method name="Find">
      <doc:doc><doc:para>Fails with &ERROR;. Ends */ nothing.</doc:para><doc:error name="&UNDECLARED;"/></doc:doc>
      <arg name="default" type="s"><doc:doc><doc:summary>A title</doc:summary></doc:doc></arg>
      <arg type="a{sv}" direction="in"/>
      <arg name="book-id" type="t" direction="out"/>
      <arg name="book-id" type="ay" direction="out"/>
    </method>
    <method name="Count">
      <annotation name="org.freedesktop.DBus.Deprecated" value="true"/>
      <annotation name="org.example.Note" value="` ${process.exit(3)} \ &quot;"/>
      <arg type="u" direction="out"/>
    </method>
    <method name="Clear"/>
    <property name="shelf-label" type="s" access="readwrite"/>
    <property name="Size" type="x" access="read"/>
    <signal name="Added"><arg name="call" type="(so)" direction="out"/></signal>
  </interface>
  <interface name="org.example.a.Manager">
    <method name="isOpen"><arg type="s"/><arg type="b" direction="out"/></method>
    <method name="isOpen"><arg type="i"/><arg type="b" direction="out"/></method>
  </interface>
  <node name="child">
    <interface name="org.example.b.Manager"/>
  </node>
</node>
