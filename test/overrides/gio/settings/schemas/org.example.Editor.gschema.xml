<schemalist>
  <enum id="org.example.Editor.Wrap">
    <value nick="none" value="0" />
    <value nick="word" value="1" />
  </enum>
  <flags id="org.example.Editor.Marks">
    <value nick="tabs" value="1" />
    <value nick="spaces" value="2" />
  </flags>
  <schema id="org.example.Editor" path="/org/example/editor/">
    <key name="dark" type="b"><default>false</default></key>
    <key name="font" type="s"><default>'Mono'</default></key>
    <key name="tab-width" type="i"><range min="1" max="16" /><default>4</default></key>
    <key name="offset" type="i"><default>-1</default></key>
    <key name="size" type="(ii)"><default>(640, 480)</default></key>
    <key name="limit" type="t"><default>0</default></key>
    <key name="recent" type="as"><default>[]</default></key>
    <key name="counts" type="a{si}"><default>{}</default></key>
    <key name="socket" type="s">
      <choices><choice value="stream" /><choice value="datagram" /></choices>
      <default>'stream'</default>
    </key>
    <key name="wrap" enum="org.example.Editor.Wrap"><default>'none'</default></key>
    <key name="marks" flags="org.example.Editor.Marks"><default>['tabs']</default></key>
    <child name="profile" schema="org.example.Editor.Profile" />
    <child name="lost" schema="org.example.Editor.NotInstalled" />
    <child name="misplaced" schema="org.example.Editor" />
  </schema>
  <schema id="org.example.Editor.Profile">
    <key name="name" type="s"><default>'default'</default></key>
  </schema>
  <schema id="org.example.Editor.Template">
    <key name="title" type="s"><default>'Untitled'</default></key>
    <child name="profile" schema="org.example.Editor.Profile" />
    <child name="fixed" schema="org.example.Editor" />
  </schema>
  <schema id="org.example.Editor.Bare">
    <child name="fixed" schema="org.example.Editor" />
  </schema>
  <schema id="org.example.Editor.Letter" extends="org.example.Editor.Template" path="/letter/" />
</schemalist>
