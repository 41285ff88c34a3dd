package io.beachmark.formats.headings;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** The words of a heading or a cell, in lower case and without accents. */
public final class Words {
    private final List<String> words;

    private Words(List<String> words) {
        this.words = words;
    }

    /** Splits text at everything but letters and digits, and where {@code camelCase} has a hump. */
    public static Words of(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD);
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        int lowerCaseRun = 0;
        for (int i = 0; i <= plain.length(); i++) {
            char c = i < plain.length() ? plain.charAt(i) : ' ';
            if (Character.getType(c) == Character.NON_SPACING_MARK) {
                continue;
            }
            boolean inWord = Character.isLetterOrDigit(c);
            // One small letter before a capital is a prefix, as in kN.
            if ((!inWord || (Character.isUpperCase(c) && lowerCaseRun > 1)) && !word.isEmpty()) {
                words.add(word.toString().replace('ł', 'l').replace("ß", "ss"));
                word.setLength(0);
            }
            if (inWord) {
                word.append(Character.toLowerCase(c));
            }
            lowerCaseRun = Character.isLowerCase(c) ? lowerCaseRun + 1 : 0;
        }
        return new Words(List.copyOf(words));
    }

    /**
     * Tells whether any of some patterns, separated by blanks, is among the words.
     *
     * <p>{@code word} is a whole word, {@code *part} may be anywhere, even across words, and {@code
     * =all} is the whole text.
     */
    public boolean hasAny(String patterns) {
        String joined = joined();
        for (String pattern : patterns.split(" ", -1)) {
            boolean found =
                    switch (pattern.charAt(0)) {
                        case '*' -> joined.contains(pattern.substring(1));
                        case '=' -> joined.equals(pattern.substring(1));
                        default -> words.contains(pattern);
                    };
            if (found) {
                return true;
            }
        }
        return false;
    }

    /** Returns the words with nothing between them, so that spellings of a name can be compared. */
    public String joined() {
        return String.join("", words);
    }

    List<String> list() {
        return words;
    }
}
