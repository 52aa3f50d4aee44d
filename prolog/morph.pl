:- module(morph, [analyse/3, synthesise/3, transliterate/2, batch/1]).
:- encoding(utf8).

/** <module> Analysis and synthesis by the decision lists in lists/

    ?- analyse(слатка, 'Afpfs-n', Lemma).
    ?- synthesise(сладок, 'Afpns-n', Form).
*/

:- use_module(lists/letters).

%!  analyse(+Form, ?Tag, ?Lemma) is nondet.
%!  synthesise(+Lemma, ?Tag, ?Form) is nondet.
%
%   One answer for each Tag whose decision list covers the word: the first, if it has several.

analyse(Form, Tag, Lemma) :-
    decide(analysis, Tag, Form, Lemma).

synthesise(Lemma, Tag, Form) :-
    decide(synthesis, Tag, Lemma, Form).

decide(Direction, Tag, Input, Output) :-
    load_lists(Direction),
    atom_chars(Input, A),
    list(Direction, Tag, Predicate),
    once(call(Direction:Predicate, A, B)),    % B is unbound, or a later clause could accept it
    atom_chars(Answer, B),
    Output = Answer.

%   A list that was added by hand is found by its name: afpfs_n for 'Afpfs-n'.

list(Direction, Tag, Predicate) :-
    (   Direction:decision_list(Tag, Predicate, _)
    *-> true
    ;   atom(Tag),
        usual_name(Tag, Predicate),
        current_predicate(Direction:Predicate/2),
        functor(Head, Predicate, 2),
        predicate_property(Direction:Head, implementation_module(Direction))
    ).

usual_name(Tag, Predicate) :-
    sub_atom(Tag, 0, 1, _, First),
    char_type(First, upper),
    downcase_atom(Tag, Lower),
    atomic_list_concat(Parts, -, Lower),
    atomic_list_concat(Parts, '_', Predicate).
usual_name(Tag, Predicate) :-
    atom_concat('tag ', Tag, Predicate).

%   Each direction is loaded when it is first used. SWI-Prolog prints an error in a file and reads
%   on, but a list with a clause missing must not answer.

:- dynamic loaded/2.    % loaded(Direction, NumberOfErrors)

load_lists(Direction) :-
    loaded(Direction, Errors),
    !,
    (   Errors =:= 0
    ->  true
    ;   existence_error(complete_decision_list, Direction)
    ).
load_lists(Direction) :-
    module_property(morph, file(Driver)),
    absolute_file_name(lists/Direction, File,
                       [relative_to(Driver), file_type(prolog), access(read)]),
    statistics(errors, Before),
    use_module(File, []),
    statistics(errors, After),
    Errors is After - Before,
    assertz(loaded(Direction, Errors)),
    load_lists(Direction).

%!  transliterate(+Word, ?Other) is semidet.
%
%   Other is Word with Cyrillic and Latin letters exchanged, in either direction.

transliterate(Word, Other) :-
    atom_chars(Word, Letters),
    maplist(exchange, Letters, Others),
    atom_chars(Answer, Others),
    Other = Answer.

exchange(Letter, Other) :- latin(Letter, Other), !.
exchange(Letter, Other) :- latin(Other, Letter), !.
exchange(Letter, Letter).

%!  batch(+Direction) is det.
%
%   Read `word<TAB>tag` lines from standard input and write each again with a tab and its
%   answer, or `_`. Both streams are UTF-8 in any locale. Direction is `analysis` or `synthesis`.

batch(Direction) :-
    must_be(oneof([analysis, synthesis]), Direction),
    set_stream(user_input, encoding(utf8)),
    set_stream(user_output, encoding(utf8)),
    prompt(_, ''),
    repeat,
    read_line_to_codes(user_input, Line),
    (   Line == end_of_file
    ->  !
    ;   answer(Direction, Line, Output),
        format("~s\t~w~n", [Line, Output]),
        fail
    ).

answer(Direction, Line, Output) :-
    append(Word, [0'\t|TagCodes], Line),
    atom_codes(Tag, TagCodes),
    atom_codes(Input, Word),
    decide(Direction, Tag, Input, Output),
    !.
answer(_, _, '_').
