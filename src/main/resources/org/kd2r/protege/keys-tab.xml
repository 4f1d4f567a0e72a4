<?xml version="1.0" encoding="UTF-8"?>
<layout>
  <VSNode splits="0.19 0.81">
    <CNode>
      <Component label="Class hierarchy">
        <Property id="pluginId" value="org.protege.editor.owl.OWLAssertedClassHierarchy"/>
      </Component>
    </CNode>
    <CNode>
      <Component label="Key discovery">
        <Property id="pluginId" value="org.kd2r.KeysView"/>
      </Component>
      <Component label="Links">
        <Property id="pluginId" value="org.kd2r.LinksView"/>
      </Component>
    </CNode>
  </VSNode>
</layout>
