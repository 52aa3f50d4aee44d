import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import org.apache.lucene.analysis.*;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.miscellaneous.StemmerOverrideFilter;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.document.*;
import org.apache.lucene.index.*;
import org.apache.lucene.search.*;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.*;

/**
 * Runs an exported dictionary in Lucene. Arguments: a folder, a filter, and its keys and values.
 *
 * <p>It prints Lucene's version, and then one line for each line of standard input:
 * "terms TEXT" gives the terms of the text, "add TEXT" indexes it as a document, and
 * "find TEXT" gives the numbers of the documents that have all its words.
 */
public class Search {
    public static void main(String[] args) throws IOException {
        Analyzer analyzer = args[1].equals("stemmer_override")
            ? withElasticsearchRules(Paths.get(args[0], args[3]))
            : CustomAnalyzer.builder(Paths.get(args[0]))
                .withTokenizer("standard")
                .addTokenFilter("lowercase")
                .addTokenFilter(args[1], Arrays.copyOfRange(args, 2, args.length))
                .build();
        IndexWriterConfig inOrder = new IndexWriterConfig(analyzer);
        inOrder.setMergePolicy(NoMergePolicy.INSTANCE);
        IndexWriter writer = new IndexWriter(new ByteBuffersDirectory(), inOrder);
        IndexSearcher searcher = null;
        BufferedReader in =
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        PrintStream out = new PrintStream(System.out, true, "UTF-8");
        out.println(Version.LATEST);
        for (String line; (line = in.readLine()) != null; ) {
            String[] request = line.split(" ", 2);
            StringJoiner answer = new StringJoiner(" ");
            if (request[0].equals("terms")) {
                try (TokenStream terms = analyzer.tokenStream("text", request[1])) {
                    CharTermAttribute term = terms.addAttribute(CharTermAttribute.class);
                    for (terms.reset(); terms.incrementToken(); ) {
                        answer.add(term.toString());
                    }
                }
            } else if (request[0].equals("add")) {
                writer.addDocument(List.of(new TextField("text", request[1], Field.Store.NO)));
                searcher = null;
            } else {
                if (searcher == null) {
                    searcher = new IndexSearcher(DirectoryReader.open(writer));
                }
                Query query = new QueryBuilder(analyzer)
                    .createBooleanQuery("text", request[1], BooleanClause.Occur.MUST);
                if (query != null) {
                    int most = Math.max(1, searcher.count(query));
                    for (ScoreDoc hit : searcher.search(query, most).scoreDocs) {
                        answer.add(Integer.toString(hit.doc));
                    }
                }
            }
            out.println(answer);
        }
    }

    /** Elasticsearch reads all the rules of a file, and hands them to this filter of Lucene's. */
    static Analyzer withElasticsearchRules(Path file) throws IOException {
        StemmerOverrideFilter.Builder rules = new StemmerOverrideFilter.Builder(false);
        for (String rule : Files.readAllLines(file)) {
            String[] sides = rule.split("=>", -1);
            if (sides.length != 2 || rule.contains(",") || sides[0].isBlank() || sides[1].isBlank()
                    || !rules.add(sides[0].trim(), sides[1].trim())) {
                throw new IOException("a malformed or repeated rule: " + rule);
            }
        }
        StemmerOverrideFilter.StemmerOverrideMap lemmas = rules.build();
        return new Analyzer() {
            @Override
            protected TokenStreamComponents createComponents(String field) {
                Tokenizer words = new StandardTokenizer();
                TokenStream terms = new StemmerOverrideFilter(new LowerCaseFilter(words), lemmas);
                return new TokenStreamComponents(words, terms);
            }
        };
    }
}
