### Model-made translation of en.ftl that no native speaker has checked.

language-name = Français
sentence-gap = {" "}

## Lists

list-comma = { $list }, { $item }
list-or = { $list } ou { $item }
list-and = { $list } et { $item }
list-then = { $list }, puis { $item }
list-semicolon = { $list } ; { $item }
list-range = { $low } à { $high }

## The names of lines

line = { $kind ->
   *[row] la ligne
    [column] la colonne
    [down-right] la diagonale vers la droite
    [down-left] la diagonale vers la gauche
    [equation] l’équation
    [comparison] la comparaison
    [condition] la condition
}{ $number ->
    [0] {""}
   *[other] {" "}{ $number }
}
line-heading = { $kind ->
   *[row] Ligne
    [column] Colonne
    [down-right] Diagonale vers la droite
    [down-left] Diagonale vers la gauche
    [equation] Équation
    [comparison] Comparaison
    [condition] Condition
}{ $number ->
    [0] {""}
   *[other] {" "}{ $number }
}

## Columns

carry = retenue
place = { $place ->
    [0] les unités
    [1] les dizaines
    [2] les centaines
    [3] les milliers
    [4] les dizaines de milliers
    [5] les centaines de milliers
    [6] les millions
   *[other] les chiffres du rang { $ordinal } depuis la droite
}
place-heading = { $place ->
    [0] Unités
    [1] Dizaines
    [2] Centaines
    [3] Milliers
    [4] Dizaines de milliers
    [5] Centaines de milliers
    [6] Millions
   *[other] Rang { $ordinal } depuis la droite
}
place-in-line = { $place } de { $line }

## Quoting a line, and simplifying it

quote = { $line } : { $equation }.
quote-alone = { $equation }.
now = Maintenant, { $equation }.
rearranged = Autrement dit, { $equation }.
cancelled = { $words } { $count ->
    [one] s’élimine
   *[other] s’éliminent
} : { $equation }.
cancelled-only = { $words } { $count ->
    [one] s’élimine
   *[other] s’éliminent
}.
multiplied = En multipliant par { $multiplier }, on obtient { $equation }.
divided = En divisant par { $divisor }, on obtient { $equation }.
divided-by-factor = { $divisor } n’est pas nul, on peut donc diviser par lui : { $equation }.
gathered = { $how ->
    [both] En décomposant les nombres et en divisant par { $divisor }, on obtient
    [places] En décomposant les nombres, on obtient
    [divided] En divisant par { $divisor }, on obtient
   *[sorted] Autrement dit,
} { $equation }.
column = { $place }{ $carried ->
    [unknown] {""}
    [0] , sans retenue à ajouter
   *[other] , avec { $carried } de retenue
} : { $equation }.
ends-in = { $left } se termine par { $right }
end-alike = { $left } et { $right } se terminent par le même chiffre
only-the-carry = { $right } est simplement la retenue
last-digits = Derniers chiffres : { $equation }.
recalled = { $step ->
    [0] On sait que
   *[other] D’après l’étape { $step },
} { $equation }.
put-in = Avec { $replaced } = { $value }{ $from }, { $into ->
    [earlier] l’équation précédente
   *[last] cette équation
}{ $factor ->
    [1] {""}
   *[other] {" "}multipliée par { $factor }
} devient { $equation }.
put-in-divided = Avec { $replaced } = { $value }{ $from }, { $into ->
    [earlier] l’équation précédente
   *[last] cette équation
}{ $factor ->
    [1] {""}
   *[other] {" "}multipliée par { $factor }
} devient { $undivided }, soit { $equation }.
put-in-ending = En remplaçant { $replaced } par { $value }{ $from }{ $into ->
    [earlier] {" "}dans la première relation
   *[last] {""}
}, on voit que { $equation }.
put-in-only = Reporte { $replaced } = { $value }{ $from } dans { $into ->
    [earlier] l’équation précédente
   *[last] cette équation
}.
from-step = { $step ->
    [0] {""}
   *[other] {" "}(étape { $step })
}
from-line = {" "}(d’après { $line })
not-zero = { $why ->
    [leading] Aucun nombre ne commence par 0
   *[divisor] On ne divise pas par 0
}, donc { $letters } { $count ->
    [one] ne vaut
   *[other] ne valent
} pas 0.

## Why a value does not fit

clash-false = faux
clash-not-whole = non entier
clash-too-small = trop petit
clash-too-large = trop grand
clash-mismatch = ne correspond pas
clash-taken = { $digit } est pris par { $owner }
clash-ruled-out = { $letter } ne peut pas valoir { $digit }
clash-carry = mauvaise retenue
objection = { $kind ->
    [clash-taken] mais { $clash }
    [clash-ruled-out] ce qui est exclu
    [clash-mismatch] ce qui ne correspond pas
    [clash-carry] avec une mauvaise retenue
   *[other] un résultat { $clash }
}

## Techniques

makes = Cela donne { $word } = { $value }.
makes-but = Cela donne { $word } = { $value }, { $objection }.
could-be = Il reste { $digits } pour { $letter }, { $objection }.
could-be-others = Il reste { $digits } pour { $letter }, mais cela ne peut pas être { $lost }.
not-leading-zero = Aucun nombre ne commence par 0.
carry-fits-nothing = Avec une retenue de { $values }, aucun chiffre ne convient.
no-digit-fits = Aucun chiffre ne convient pour { $letter }.
none-left-fits = Aucun des chiffres qui restent pour { $letter } ne convient.

bound = { $side } vaut au { $end ->
    [most] plus
   *[least] moins
} { $calculation }{ $rest }.
bound-too = , et { $side } au { $end ->
    [most] plus
   *[least] moins
} { $calculation }{ $rest }
bound-spare = , { $spare ->
    [0] sans aucune marge
   *[other] avec une marge de { $spare } seulement
}
bound-if = Si { $letter } valait { $digit }{ $beyond ->
    [most] {" "}ou plus
    [least] {" "}ou moins
   *[none] {""}
}, { $side } vaudrait au { $end ->
    [most] plus
   *[least] moins
} { $calculation }.
carry-bound = La retenue vaut ici au { $end ->
    [most] plus
   *[least] moins
} { $calculation }.

column-bound = Cela fait au { $end ->
    [most] plus
   *[least] moins
} { $calculation }.
column-bound-short-of = Cela fait au { $end ->
    [most] plus
   *[least] moins
} { $calculation }, donc pas { $missed }.
column-bound-against = Cela fait au { $end ->
    [most] plus
   *[least] moins
} { $calculation }, et { $result } vaut au { $end ->
    [most] moins
   *[least] plus
} { $digit }.

same-digit = Si { $letter } valait { $digit }, { $letters } auraient la même valeur.
same-digit-carry = { $digit ->
    [0] Sans retenue à ajouter
   *[other] Avec une retenue de { $digit }
}, { $letters } auraient la même valeur.
multiples-of = { $terms } { $count ->
    [one] est { $modulus ->
        [2] pair
       *[other] un multiple de { $modulus }
    }
   *[other] sont { $modulus ->
        [2] pairs
       *[other] des multiples de { $modulus }
    }
}
even-terms = { $multiples }.

multiples = { $modulus ->
    [2] { $multiples }, donc { $part } est { $remainder ->
        [0] pair
       *[other] impair
    }.
    [10] { $multiples }, donc { $part } se termine par { $remainder }.
   *[other] { $multiples }, donc { $remainder ->
        [0] { $part } en est un aussi.
       *[other] { $part } vaut { $remainder } de plus qu’un multiple de { $modulus }.
    }
}

partner = { $letter } = { $digit } donne { $other } = { $value }, { $objection }.
partner-same = { $letter } = { $digit } donne aussi { $other } = { $digit }.
partner-none = { $letter } = { $digit } ne laisse aucun chiffre pour { $other }.

trying = On essaie chaque valeur de { $letters } : { $found }.
fits-nothing = rien ne convient
fits-once = un seul cas convient
fits-only = seul { $calculation } convient
fits-cases = { $letters } ne peut valoir que { $cases }

table-of-digits = { $start ->
    [new] Essaie
   *[cases] Dans chaque cas, essaie
} chaque valeur de { $tried }, et calcule { $results }.
table-try = { $start ->
    [new] Essaie
   *[cases] Dans chaque cas, essaie
} chaque valeur de { $tried }.
table-split = { $start ->
    [new] Note
   *[cases] Dans chaque cas, note
} les valeurs de { $tried } qui conviennent.
table-test = Barre les cas où aucune valeur de { $tried } ne convient.
table-check = Barre les cas qui ne conviennent pas.
table-results = Calcule { $results }.
table-likewise = Continue de même.
table-again = { $heading } à nouveau
table-must-be = doit être { $word }
table-fits = convient
table-shared = { $letters } valent { $digit }
table-carries = { $place } retiendraient { $digit }
table-none-fits = aucun { $tried } ne convient
table-no-digit = aucun
carry-from = retenue ({ $place })

order-by-adding = On ajoute quelque chose à { $smaller } pour obtenir { $larger }.
order-by-wrapping = On ajoute moins de 10 à { $larger }, et pourtant la somme vaut 10 de plus que { $smaller }.
order-carries = { $carries ->
    [1] Le chiffre obtenu est plus petit que celui de départ : on a donc franchi la dizaine.
   *[0] Le chiffre obtenu est plus grand que celui de départ : on n’a donc pas franchi la dizaine.
}
parity-of-the-rest = En laissant de côté ce qui est pair, la somme de { $letters } est { $parity ->
    [0] paire
   *[other] impaire
}.
parity-follows = Leur somme et leur différence sont toutes deux { $parity ->
    [0] paires
   *[other] impaires
}.

only-place = Il y a dix lettres, donc tous les chiffres servent. Seule la lettre { $letter } peut encore valoir { $digit }.
only-place-of-zero = Il y a dix lettres, donc l’une vaut 0. Toutes sauf { $letter } commencent un nombre ou sont des diviseurs.
no-place = Il y a dix lettres, donc tous les chiffres servent. Mais aucune ne peut plus valoir { $digit }.
shared-digits = { $letters } ne peuvent valoir que { $digits } : ces chiffres sont donc pris.
too-few-digits = { $letters } ne peuvent valoir que { $digits } : cela fait trop peu de chiffres.
only-digit = Tous les autres chiffres sont pris ou exclus pour { $letter }.
only-case = Tous les autres cas de ton tableau sont exclus.
suppose = Supposons que { $letter } = { $digit }.
search = À partir d’ici, aucun raisonnement court ne suffit : il faut faire des essais. Essaie les chiffres qui restent, lettre après lettre, et reviens en arrière dès qu’un calcul est faux.
search-table = À partir d’ici, aucun raisonnement court ne suffit : le plus petit tableau trouvé atteint { $rows } cas. Il commence ainsi.
search-go-on = Fais ensuite passer chaque cas par les autres calculs, jusqu’à ce qu’il n’en reste qu’un.
plain-work-out = Calcule { $word }.
plain-try = Seul { $letter } est inconnu. Essaie chaque chiffre.
plain-try-and-work-out = Essaie chaque chiffre pour { $letter }, et calcule { $word }.
plain-size = Essaie chaque chiffre pour { $letter }, avec les autres chiffres inconnus aussi petits et aussi grands que possible. Pour certains, un membre reste trop grand.
plain-ending = { $count ->
    [1] Les deux membres finissent par le même chiffre.
   *[other] Les deux membres finissent par les mêmes { $count } chiffres.
} Seul { $letter } y est inconnu.
plain-ending-pair = { $count ->
    [1] Les deux membres finissent par le même chiffre.
   *[other] Les deux membres finissent par les mêmes { $count } chiffres.
} Essaie chaque chiffre pour { $letter }, et regarde ce que vaudrait { $other }.
plain-search = Avec les règles de cette énigme, les indices ne connaissent que les derniers chiffres, les ordres de grandeur et l’essai d’un chiffre. Rien de cela n’aide ici, mais un autre raisonnement le pourrait.
plain-best = Les indices ne raisonnent pas sur la solution qui donne la meilleure valeur. Essaie d’abord les chiffres les plus prometteurs.

## Conclusions

so = Donc { $claims }.
cases-so-far = { $count ->
    [0] Aucun de ceux-ci ne convient.
    [one] On en garde un.
   *[other] On en garde { $count }.
}
cases-left = Il reste { $count } cas en tout.
one-case-left = Il ne reste qu’un cas.
that-leaves = Il reste { $claims }.
leaves-only = Il ne reste que { $claims }.
by-place-value-leaves = En décomposant les nombres, il reste { $claims }.
search-gives = En essayant tous les cas, on trouve { $claims }.
impossible = C’est impossible.
no-digit-left = Il ne reste aucun chiffre pour { $letter }, ce qui est impossible.
digit-for = { $digit } pour { $letter }

claim-is = { $letter } = { $digit }
claim-cases = un cas parmi { $count }
claim = { $letters } { $count ->
    [one] { $kind ->
        [not] ne peut pas valoir { $digits }
        [most] vaut au plus { $digits }
        [least] vaut au moins { $digits }
        [even] est pair
        [odd] est impair
       *[among] vaut { $digits }
    }
   *[other] { $kind ->
        [not] ne peuvent pas valoir { $digits }
        [most] valent au plus { $digits }
        [least] valent au moins { $digits }
        [even] sont pairs
        [odd] sont impairs
       *[among] valent { $digits }
    }
}
claim-carry = { $place } { $values ->
    [0] ne donnent pas de retenue
   *[other] donnent une retenue de { $values }
}
claim-carry-range = { $place } donnent une retenue de { $low } à { $high }
claim-less = { $smaller } est plus petit que { $larger }
claim-parity = { $parity ->
    [0] { $letters } sont tous deux pairs ou tous deux impairs
   *[other] { $letters } sont l’un pair, l’autre impair
}

## The names of techniques and levels

technique-leading-digits = Premiers chiffres
technique-zero-and-one = Zéro et un
technique-last-digits = Derniers chiffres
technique-remainders = Divisibilité
technique-carries = Colonne par colonne
technique-sizes-and-signs = Grandeurs et signes
technique-few-open-letters = Peu de lettres inconnues
technique-two-lines = Une relation dans une autre
technique-only-place = Une seule place
technique-only-digit = Un seul chiffre possible
technique-shared-digits = Chiffres réservés
technique-supposition = Supposition
technique-product-size = Taille d’un produit
technique-cancelling = Élimination
technique-simplifying = Simplification
technique-order = Plus grand, plus petit
technique-parity = Pair et impair
technique-cases = Tableau des cas
technique-search = Essais systématiques

level-easy = facile
level-medium = moyen
level-hard = difficile
level-expert = expert

## What a puzzle asks for

task-zero = { $diagonals ->
    [all] Chaque ligne, colonne et diagonale
    [main] Chaque ligne, colonne et grande diagonale
   *[none] Chaque ligne et chaque colonne
} donne 0.
task-classic = { $diagonals ->
    [main] Chaque ligne, colonne et grande diagonale
   *[none] Chaque ligne et chaque colonne
} est un calcul juste.
task-list = { $count ->
    [one] Fais en sorte que le calcul soit juste.
   *[other] Fais en sorte que tous les calculs soient justes.
}
rule-letters = Chaque lettre représente un chiffre, et des lettres différentes représentent des chiffres différents. Aucun nombre de deux chiffres ou plus ne commence par 0.
rule-reading = Les lignes se lisent de gauche à droite, et les colonnes de haut en bas. Effectue × et ÷ avant + et −.
rule-diagonals = Un signe entouré appartient aux diagonales qui le traversent. Elles se lisent de haut en bas.
rule-base = Les nombres sont écrits en base { $base }, avec les chiffres de 0 à { $high }.
rule-digits = Les lettres ne représentent que les chiffres de { $low } à { $high }.
rule-leading-zeros = Ici, un nombre peut commencer par 0.
rule-hidden = Chaque case cache un chiffre. Ce peut être n’importe lequel, même un chiffre déjà utilisé.
rule-property = { $value } est { $property ->
   *[prime] premier
    [square] un carré parfait
    [cube] un cube parfait
    [even] pair
    [odd] impair
}.
rule-condition = { $condition }.
rule-best = { $value } doit être le plus { $best ->
   *[largest] grand
    [smallest] petit
} possible.
rule-ask = Combien vaut { $value } ?
key-word = De 0 à 9, les lettres forment { $word }.
cryptarithm = Cryptarithme
the-puzzle = L’énigme
puzzle-number = Énigme { $number }
solution = Solution : { $digits }
no-letters = il n’y a aucune lettre à trouver
qr-code-of-link = Code QR du lien

## Worksheets

sheet-calcrostics = Calcrostics
sheet-name = Nom
sheet-date = Date
sheet-working = Tes calculs
sheet-key = Corrigé
sheet-solved = L’énigme résolue

## The frame

nav-sections = Rubriques
nav-play = Jouer
nav-learn = Apprendre
nav-sets = Séries
nav-studio = Studio
nav-batch = Lots
nav-solver = Solveur
nav-open = Ouvrir
nav-library = Collection
language = Langue
footer-credit = Les calcrostics viennent de Caribou Contests, et la méthode du solveur de Thomas Wolf et Chimaobi Amadi. Ce site ne leur est pas affilié. Tout est calculé et conservé sur ton appareil.
footer-translations = Les traductions ont été faites par un modèle de langage, et aucun locuteur natif ne les a vérifiées.

## Notices

notices = Messages
dismiss = Masquer
not-now = Plus tard
close = Fermer
cancel = Annuler
try-again = Réessayer
reload = Recharger
update = Mettre à jour
loading-page = Chargement de la page…
load-unreachable = Une partie de Calcrostic Studio n’a pas pu être téléchargée. Vérifie la connexion, puis réessaie.
load-missing = Le fichier { $file } est introuvable sur le site. Recharge la page : il y a peut-être une nouvelle version.
load-refused = Ce navigateur ne peut pas exécuter le fichier { $file }, ou celui-ci est endommagé. { load-unsupported }
load-unsupported = Calcrostic Studio a besoin de JavaScript et de WebAssembly, dans Chrome 111, Firefox 121, Safari 16.2 ou une version plus récente.
broken = La page a rencontré un problème et s’est arrêtée. Ce qui était enregistré n’est pas perdu.
storage-fault = { $cause ->
    [full] Le stockage de ce navigateur est plein : ton travail récent n’est pas enregistré.
    [large] Une partie de ton travail est trop volumineuse pour être enregistrée dans ce navigateur.
   *[blocked] Ce navigateur bloque le stockage : ton travail n’est pas enregistré.
} Tu peux continuer, mais il sera perdu à la fermeture de l’onglet.
storage-backup = Télécharge une sauvegarde depuis la collection.
release-ready = Une nouvelle version est prête. Ton travail sera conservé.
release-unsaved = La nouvelle version est installée, mais cet onglet contient du travail non enregistré. Télécharge-le, puis recharge la page.
worker-refused = Ce navigateur a refusé de lancer un « web worker », qui fait ici tous les calculs.
worker-restarted = Un calcul a échoué et a été relancé.
worker-failed = Le calcul a échoué deux fois ({ $cause ->
    [stopped] il s’est arrêté, peut-être par manque de mémoire
    [unsent] la tâche n’a pas pu être envoyée
   *[fault] il a rencontré une erreur de ce programme
}). Essaie de recharger la page.
failure-no-hint = Il n’y a pas d’indice, car { $cause }.
failure-no-walkthrough = Il n’y a pas de solution pas à pas, car { $cause }.
failure-no-grade = Il n’y a pas de niveau, car { $cause }.
failure-no-answer = Rien n’a été écrit, faute de réponse à imprimer pour l’énigme { $number } : { $cause }.
failure-damaged-message = Un message entre la page et son « web worker » est illisible. Essaie de recharger la page.
failure-verbatim = { $text }
cause-no-solution = l’énigme n’a pas de solution
cause-several-solutions = l’énigme a plusieurs solutions
cause-cut-short = la recherche de ses solutions a été interrompue

## Dates

date = { $day ->
    [1] 1er
   *[other] { $day }
} { $month } { $year }
month-of-year = { $month } { $year }
month-1 = janvier
month-2 = février
month-3 = mars
month-4 = avril
month-5 = mai
month-6 = juin
month-7 = juillet
month-8 = août
month-9 = septembre
month-10 = octobre
month-11 = novembre
month-12 = décembre
weekday-0 = dim.
weekday-1 = lun.
weekday-2 = mar.
weekday-3 = mer.
weekday-4 = jeu.
weekday-5 = ven.
weekday-6 = sam.

## The puzzle's heading, and a new puzzle

daily-title = Énigme du { $date }
tutorial-title = Ta première énigme
shape-classic = Classique { $size } × { $size }
shape-starter = Découverte, 8 ans
line-count = { $number ->
    [one] { $number } calcul
   *[other] { $number } calculs
}
by-author = par { $author }
time = Temps
new-puzzle = Nouvelle énigme
board = Grille
level = Niveau
written-in = Écrite avec
written-in-letters = Des lettres
written-in-shapes = Des formes
written-in-animals = Des animaux
written-in-key = Un mot-clé
start-puzzle = Commencer
making-puzzle = Création d’une énigme…
no-puzzle-found = Aucune énigme de ce type n’a été trouvée. Réessaie, ou choisis une autre grille ou un autre niveau.
todays-puzzle = Énigme du jour
how-to-play = Comment jouer
make-a-puzzle = Créer une énigme
not-in-library = Cette énigme n’est pas dans la collection de ce navigateur, ou elle est illisible.
deleted-from-library = Cette énigme a été supprimée de la collection.
day-to-come = Ce jour n’est pas encore arrivé.
not-unique = Cette énigme n’a pas exactement une solution : il n’y a donc pas d’indices.

## The board and its lines

rule-short = À lettres différentes, chiffres différents.
zoom = Agrandir la grille
lines = Calculs
lines-true = justes : { $number } sur { $total }
lines-filled = remplis : { $number } sur { $total }
line-state = { $line }, { $state ->
    [true] juste
    [false] fausse
    [filled] remplie
   *[open] à compléter
}
verdict-open = Encore à compléter.
verdict-filled = Rempli. « Vérifier » te dit si c’est juste.
verdict-true = { $form ->
    [zero] Juste : cela fait exactement 0.
    [classic] Juste : les deux côtés sont égaux.
   *[list] Juste.
}
verdict-false = { $form ->
    [zero] Faux : cela fait { $value }, et non 0.
    [classic] Faux : le côté gauche fait { $value }.
   *[list] Faux.
}
verdict-divides-by-zero = Faux : il y a une division par 0.
verdict-starts-with-zero = Faux : un nombre commence par 0.

## The keypad, the pencil marks and the options

keypad = Pavé de saisie
letter-open = Lettre { $letter }
letter-is = Lettre { $letter }, vaut { $digit }
letter-supposed = Lettre { $letter }, supposée valoir { $digit }
letter-clashes = Lettre { $letter }, vaut { $digit }, en conflit
digit-free = Chiffre { $digit }
digit-given = Chiffre { $digit }, donné à la lettre { $letter }
digit-struck = { $label }, barré
undo = Annuler
redo = Rétablir
erase = Effacer
pencil = Crayon
pencil-tip = Crayon : les chiffres sont barrés, et non placés
check = Vérifier
check-label = Vérifier : est-ce juste jusqu’ici ?
hint = Indice
marks = Notes au crayon
marks-note = barre ce qu’une lettre ne peut pas valoir
mark = Barrer { $digit } pour { $letter }{ $state ->
    [clash] , placé, en conflit
    [entered] , placé
    [taken] , pris
   *[other] {""}
}
known = Ce que tu sais
scratch-pad = Brouillon
this-puzzle = Cette énigme
restart = Recommencer
give-up = Abandonner et voir la méthode
walkthrough = Solution pas à pas
hide-errors = Ne montrer les erreurs que si je le demande
hide-timer = Masquer le chronomètre
share-or-print = Partager ou imprimer
keyboard = Clavier
keys-letter = choisir une lettre
keys-digit = lui donner un chiffre
keys-erase = retirer le chiffre
keys-pencil = prendre ou poser le crayon
keys-suppose = supposer le prochain chiffre
keys-hint = un indice, ou sa suite
keys-undo = annuler, rétablir

## Hints and the walkthrough

thinking = Je réfléchis…
hint-heading = Indice { $number } sur 3 : { $technique }
hint-text = Texte de l’indice
hint-why = Pourquoi ?
hint-show = Voir l’étape
hint-write = Le noter
look-nowhere = Ici, aucun calcul ne suffit à lui seul.
look-suppose = Essaie un chiffre pour la lettre marquée, et regarde où cela mène.
look-digits = Regarde quels chiffres restent possibles pour chaque lettre.
look-letters = Regarde ce que tu sais des lettres marquées.
look-lines = Regarde { $lines }.
mistake = D’abord, une erreur
mistake-digits = { $count ->
    [one] Le chiffre choisi pour { $letters } est faux.
   *[other] Les chiffres choisis pour { $letters } sont faux.
}
mistake-take-back = Retirer l’erreur
mistake-mark = Tu as barré le bon chiffre pour { $letter }.
mistake-clear-marks = Effacer ses notes
mistake-case = Tu as barré le bon cas dans le tableau.
mistake-put-back = Le remettre
check-wrong-title = Pas tout à fait
check-wrong = { $number } de tes chiffres { $number ->
    [one] est faux. Un indice te dira lequel.
   *[other] sont faux. Un indice te dira lesquels.
}
check-mark-title = Presque
check-mark = Tes chiffres sont justes, mais une note au crayon est fausse. Un indice te dira où.
check-right-title = Juste jusqu’ici
check-right = Tout ce que tu as placé est juste.
best-unknown = Toutes les lignes sont justes, mais la recherche d’une meilleure valeur a été interrompue.
not-best-title = Pas encore la meilleure
not-best = Toutes les lignes sont justes, mais d’autres chiffres donnent une meilleure valeur.
solved = Résolu !
all-true = { $number ->
    [one] Le calcul est juste.
   *[other] Les { $number } calculs sont justes.
}
another-one = Une autre
step-heading = Étape { $number } sur { $total } : { $technique }
step-uses = Utilise { $count ->
    [one] l’étape
   *[other] les étapes
} { $steps }.
step-back = Étape précédente
step-forward = Étape suivante
cases-verdict = Verdict
cases-out = exclu
cases-strike = Barrer le cas { $number }
the-solution = La solution
trial-start = Supposer
trial-pick = Choisis une lettre, et donne-lui un chiffre à essayer.
trial-heading = Supposons { $digits }
trial-go-on = Écris ce qui en découle, et vois si cela tient.
trial-keep = Garder
trial-take-back = Retirer
trial-strike = Le barrer
trial-false = { $letter } ne vaut pas { $digit } : un calcul devenait faux. { $line } : { $calculation }.
trial-clash = { $letter } ne vaut pas { $digit } : { $letters } avaient alors le même chiffre.

## What a screen reader says

spoken-plus = plus
spoken-minus = moins
spoken-times = fois
spoken-divided = divisé par
spoken-equals = égale
spoken-negative = moins { $number }
spoken-fraction = { $above } sur { $below }
spoken-open-bracket = parenthèse ouvrante
spoken-close-bracket = parenthèse fermante
spoken-power = puissance { $exponent },
spoken-box = case { $number }
spoken-unused = inutilisé
spoken-entry = { $letter } vaut { $digit }.
spoken-erased = { $letter } reste à trouver.
spoken-clash = Des lettres ont le même chiffre : { $letters }.
spoken-lines = { $number ->
    [one] { $number } calcul rempli
   *[other] { $number } calculs remplis
}, dont { $wrong } faux.
picture-circle = rond
picture-square = carré
picture-triangle = triangle
picture-star = étoile
picture-heart = cœur
picture-diamond = losange
picture-club = trèfle
picture-ring = anneau
picture-frame = cadre
picture-wedge = pointe
picture-cat = chat
picture-elephant = éléphant
picture-fish = poisson
picture-turtle = tortue
picture-rabbit = lapin
picture-snail = escargot
picture-rooster = coq
picture-octopus = pieuvre
picture-bee = abeille
picture-camel = chameau

## Sharing and printing

format = Format
format-text = Texte
format-json = JSON
format-svg = Image SVG
format-png = Image PNG
format-latex = LaTeX
format-html = Fiche d’exercices (HTML)
copy = Copier
copy-picture = Copier l’image
download = Télécharger
print = Imprimer
copy-link = { $count ->
    [one] Copier un lien
   *[other] Copier les liens
}
link = Lien
qr-code = Code QR
qr-too-long = C’est trop long pour un code QR. Le lien, lui, fonctionne.
copied = Copié.
copy-refused = Le navigateur a refusé de copier. Télécharge plutôt le fichier.
download-refused = Le navigateur a refusé de lancer le téléchargement.
print-refused = Le navigateur a refusé d’imprimer. Télécharge plutôt la fiche.
png-too-large = C’est trop grand pour une seule image PNG. Choisis SVG, ou moins d’énigmes.

## Sets and practice

set-untitled = Une série d’énigmes
series-solved = { $number } sur { $total } { $number ->
    [one] résolue
   *[other] résolues
}
series-puzzle = Énigme { $number }{ $state ->
    [solved] , résolue
    [begun] , commencée
   *[other] {""}
}
series-next = Énigme suivante
series-done = C’était la dernière. Tu les as toutes résolues.
series-more = Ce que tu peux apprendre ensuite
hints-off = Les indices sont désactivés pour cette série.
set-missing = Cette série n’est pas dans la collection de ce navigateur, ou elle est illisible.

## The page “Learn”

learn-note = Tes progrès ne sont conservés que sur cet appareil.
learn-next = Prochaine leçon
learn-rules = Tu débutes ? Une première énigme t’apprend les règles en trois minutes.
learn-all-done = Tu as suivi toutes les leçons.
learn-practise = S’entraîner
learn-techniques = Techniques
learn-daily = Énigmes du jour
learn-daily-note = Elles sont de plus en plus difficiles du dimanche au samedi. Tu peux jouer celles de tous les jours passés.
learn-day = { $date }{ $state ->
    [solved] , résolue
    [begun] , commencée
   *[other] {""}
}
learn-earlier-month = Mois précédent
learn-later-month = Mois suivant
learn-yesterday = Solution d’hier
learn-levels = Énigmes résolues par niveau
learn-sets = Tes séries
learn-sets-note = Une série s’ouvre avec le lien ou le code QR de ton professeur, ou avec son fichier.
learn-open-set = Ouvrir le fichier d’une série
learn-no-set = Ce fichier n’est pas une série d’énigmes.
learn-bad-set = Impossible d’ouvrir cette série : { $cause }

## The first puzzle

next = Suivant
page-of = { $number } sur { $total }
tutorial-digits-title = Les lettres sont des chiffres
tutorial-digits = Chaque lettre représente un chiffre, et des lettres différentes représentent des chiffres différents. Ainsi, « ca » est un nombre à deux chiffres, qui ne commence pas par 0. Chaque ligne et chaque colonne est un calcul juste.
tutorial-sizes-title = Commence par la taille des nombres
tutorial-sizes = Cette ligne dit que b + f donne le nombre à deux chiffres « ca ». La somme de deux chiffres est plus petite que 20, donc c vaut 1. Choisis la lettre c, puis le chiffre 1.
tutorial-everywhere-title = Le chiffre se place partout
tutorial-everywhere = Chaque c est maintenant un 1. Dans cette ligne, 1d + e est plus petit que 30, donc le nombre « fa » commence par 1 ou 2. Mais 1 est pris. Combien vaut f ?
tutorial-tick-title = Un calcul juste est coché
tutorial-tick = Il ne reste qu’une lettre dans cette colonne. Trouve son chiffre, et place-le.
tutorial-diagonals-title = Les diagonales comptent aussi
tutorial-diagonals = Un signe entouré appartient à une diagonale. Suis son trait fin depuis le coin du haut jusqu’au coin opposé.
tutorial-you-title = À toi
tutorial-you = Il reste trois lettres. Commence par cette ligne. Si tu bloques, demande un indice.
tutorial-end-title = Et voilà, c’est tout
tutorial-end = Dans les grilles plus grandes, effectue × et ÷ avant + et −. Si une grille n’a pas de « = », chaque calcul donne 0.

## The lessons

lesson-few-open-letters = Cherche le calcul qui contient le moins de lettres inconnues. S’il n’en reste qu’une, trouve-la comme dans une opération à trou. Chaque chiffre trouvé simplifie d’autres calculs.
example-few-open-letters = Dans 7 × a = 42, la lettre a vaut 6. Ensuite, a + b = 15 montre que b vaut 9.
lesson-carries = Pose l’addition en colonnes, comme sur le papier, et lis une colonne à la fois. Quand on additionne deux nombres, chaque colonne passe une retenue de 0 ou 1 à la suivante. Une soustraction est une addition lue à l’envers.
example-carries = Dans ab + c = dee, les centaines ne contiennent que la retenue. Donc d vaut 1.
lesson-zero-and-one = Ajouter 0 ne change rien, multiplier par 1 non plus. Cherche un nombre, ou un dernier chiffre, qui se retrouve tel quel dans le résultat.
example-zero-and-one = Dans ab + cd = eb, les unités montrent que d vaut 0. Dans ab × c = ab, c vaut 1.
lesson-sizes-and-signs = Demande-toi combien chaque côté peut valoir au plus, et au moins. Un chiffre qui rend un côté trop grand pour l’autre est exclu.
example-sizes-and-signs = Dans ab + ab + ab = cd, si la lettre a vaut 4 ou plus, on obtient au moins 120. Donc elle vaut 1, 2 ou 3.
lesson-cancelling = Ce qui figure des deux côtés d’un calcul peut être enlevé. Décompose les nombres, en écrivant ab sous la forme 10 × a + b, et regarde ce qui reste.
example-cancelling = Dans ab − b = c × 5, le b disparaît : 10 × a = 5 × c. Donc c est le double du chiffre a.
lesson-product-size = Compte les chiffres d’un produit, et regarde le premier. Un produit court demande de petits facteurs, un produit long de grands facteurs.
example-product-size = Dans ab × 7 = cd, le produit reste plus petit que 100. Donc ab vaut au plus 14, et la lettre a vaut 1.
lesson-last-digits = Le dernier chiffre d’un produit ne dépend que des derniers chiffres de ses facteurs. Parcours la table de multiplication, et garde les chiffres qui conviennent.
example-last-digits = Dans ab × 3 = c1, 3 × b se termine par 1. Seul 3 × 7 convient, donc b vaut 7.
lesson-only-place = Une énigme à dix lettres utilise chaque chiffre une fois. Retourne donc la question : prends un chiffre, et cherche quelles lettres peuvent encore l’avoir. Les notes au crayon le montrent d’un coup d’œil.
example-only-place = Si neuf des dix lettres commencent un nombre, aucune d’elles ne vaut 0. C’est donc la dixième qui vaut 0.
lesson-two-lines = Un calcul qui ne donne aucun chiffre peut quand même donner une relation entre deux lettres. Reporte cette relation dans un autre calcul, et une lettre disparaît.
example-two-lines = Un calcul donne b = a + 3, et un autre a + b = 11. Ensemble, ils donnent a + a + 3 = 11, donc la lettre a vaut 4.
lesson-remainders = Si un côté d’une égalité est un multiple d’un nombre, l’autre aussi. Les multiples de 2, 3, 5 et 9 sont les plus faciles à repérer.
example-remainders = Dans 9 × a = 5b, le nombre à deux chiffres 5b est un multiple de 9. C’est donc 54, et b vaut 4.
lesson-cases = Quand il reste peu de chiffres pour une lettre, range-les dans un tableau, et garde ce tableau. Fais passer chaque ligne par le calcul suivant : trouve une lettre, ou dédouble la ligne s’il faut en essayer une autre. Barre une ligne dès qu’il y a un conflit, jusqu’à ce qu’il n’en reste qu’une.
example-cases = a × a = bc laisse les lignes (a, bc) = (4, 16), (7, 49), (8, 64) et (9, 81). Si de plus b + c = d, seules la première et la dernière donnent un chiffre : 7 et 9. Mais 9 y est déjà pris par a, donc a vaut 4.
lesson-shared-digits = Si deux lettres ne peuvent avoir que les deux mêmes chiffres, elles les prennent tous les deux. Inutile de savoir laquelle prend lequel. C’est pareil pour trois lettres et trois chiffres.
example-shared-digits = Si les lettres a et b valent chacune 3 ou 7, et si c vaut 3, 5 ou 7, alors c vaut 5.
lesson-order = Une colonne peut te dire laquelle de deux lettres est la plus grande, avant même de les connaître. Si l’addition ne donne pas de retenue, le chiffre augmente. Si elle en donne une, il diminue.
example-order = Si a + b se termine par c, et si c est plus petit que le chiffre a, on a franchi la dizaine. La colonne donne donc une retenue de 1.
lesson-parity = La somme et la différence de deux chiffres sont toutes deux paires ou toutes deux impaires. Et un double est toujours pair. Cela permet souvent d’exclure la moitié des chiffres, ou de trouver une retenue.
example-parity = Si a + a plus une retenue se termine par 7, la retenue vaut 1, car a + a est pair.
lesson-supposition = Prends une lettre à qui il reste deux chiffres, appuie sur « Supposer », et donne-lui l’un des deux. Écris ce qui en découle. Si un calcul devient faux, ce chiffre est exclu, et l’autre est le bon.
example-supposition = Disons que la lettre a vaut 2 ou 7, et que a = 2 donnerait le même chiffre à b et à c. Alors elle vaut 7.
