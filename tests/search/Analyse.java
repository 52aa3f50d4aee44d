import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.Paths;
import java.util.*;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** Prints the terms of standard input. Arguments: a folder, a filter, its keys and values. */
public class Analyse {
    public static void main(String[] args) throws IOException {
        CustomAnalyzer analyzer = CustomAnalyzer.builder(Paths.get(args[0]))
            .withTokenizer("standard")
            .addTokenFilter("lowercase")
            .addTokenFilter(args[1], Arrays.copyOfRange(args, 2, args.length))
            .build();
        PrintStream out = new PrintStream(System.out, true, "UTF-8");
        Reader in = new InputStreamReader(System.in, StandardCharsets.UTF_8);
        try (TokenStream terms = analyzer.tokenStream("text", in)) {
            CharTermAttribute term = terms.addAttribute(CharTermAttribute.class);
            terms.reset();
            while (terms.incrementToken()) {
                out.println(term);
            }
        }
    }
}
