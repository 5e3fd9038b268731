fn main() {
    resolvent::web::start();
}
