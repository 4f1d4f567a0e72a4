package org.kd2r.protege.ui;

import javax.swing.BorderFactory;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;

/** Read-only text that looks like a label, and wraps. */
public final class Paragraph extends JTextArea {
  public Paragraph(String name) {
    Widgets.named(name, this);
    setEditable(false);
    setFocusable(false);
    setOpaque(false);
    setLineWrap(true);
    setWrapStyleWord(true);
    setBorder(BorderFactory.createEmptyBorder());
    setFont(UIManager.getFont("Label.font"));
    ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
  }

  /** A paragraph for a dialog, which must know its height before it is laid out. */
  public static Paragraph ofWidth(String name, int pixels, String text) {
    Paragraph paragraph = new Paragraph(name);
    paragraph.setText(text);
    paragraph.setSize(pixels, Short.MAX_VALUE);
    return paragraph;
  }

  /** Shows a text, and takes no room when that is empty. */
  public void display(String text) {
    setText(text);
    setVisible(!text.isEmpty());
  }
}
