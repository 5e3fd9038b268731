% query: phrase(sentence, [the, cat, Verb])

sentence --> subject, verb.
subject --> [the], noun.

noun --> [dog].
noun --> [cat].

verb --> [sleeps].
verb --> [eats].
