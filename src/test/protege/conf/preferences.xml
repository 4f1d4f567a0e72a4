<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE preferences SYSTEM "http://java.sun.com/dtd/preferences.dtd">
<preferences EXTERNAL_XML_VERSION="1.0">
  <root type="user">
    <map/>
    <node name="PROTEGE_PREFERENCES">
      <map/>
      <node name="application_preferences">
        <map/>
        <node name="org.protege.editor.core.update.PluginManager">
          <map>
            <entry key="CheckForUpdates" value="false"/>
          </map>
        </node>
        <node name="org.protege.editor.owl.ui.renderer.OWLRendererPreferences">
          <map>
            <entry key="DISPLAY_THUMBNAILS_INLINE" value="false"/>
          </map>
        </node>
        <node name="org.protege.editor.core.ui.workspace.WorkspaceFrame">
          <map>
            <entry key="SIZE_X" value="1280"/>
            <entry key="SIZE_Y" value="800"/>
          </map>
        </node>
      </node>
    </node>
  </root>
</preferences>
